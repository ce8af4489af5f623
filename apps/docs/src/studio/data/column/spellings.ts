// Categories that differ only in capitals, spaces or accents, such as "labour" and "Labour".
import { fold } from '#packages/d3/src/scale/categories';
import { groups, rollups, sort } from 'd3';

/** Each set of such spellings, with the commonest first. */
export function findSpellings(values: (string | null)[]): string[][] {
  const counts = rollups(
    values.filter((value) => value !== null),
    ({ length }) => length,
    (value) => value,
  );
  return groups(counts, ([key]) => fold(key))
    .filter(([, alike]) => alike.length > 1)
    .map(([, alike]) => sort(alike, ([, rows]) => -rows).map(([key]) => key));
}

export function mergeSpellings(values: (string | null)[], spellings: string[][]): typeof values {
  const usual = new Map(spellings.flatMap((alike) => alike.map((key) => [key, alike[0]])));
  return values.map((value) => (value === null ? null : (usual.get(value) ?? value)));
}
