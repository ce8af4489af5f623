import { median } from './table';

/** The median for each name. The names take turns, so that a busy moment falls on all of them. */
export function takeTurns<Name extends string>(
  names: Name[],
  rounds: number,
  measure: (name: Name) => number,
): Record<Name, number> {
  const results = Array.from({ length: rounds }, () => names.map((name) => measure(name)));
  return Object.fromEntries(
    names.map((name, i) => [name, median(results.map((round) => round[i]!))]),
  ) as Record<Name, number>;
}
