import type { CategoricalDescription } from '@huewright/d3';
import { refuse } from './read-scale';

export type Key = string | number | boolean;

export const isBlank = (cell: unknown): boolean =>
  cell == null || Number.isNaN(cell) || (typeof cell === 'string' && cell.trim() === '');

/** The text that is missing and no key: the usual blanks, and any others in the scale's data. */
export const blanksOf = ({ domain, missingTexts }: CategoricalDescription): string[] =>
  [...new Set(['', ' ', ...missingTexts])].filter((text) => !domain.includes(text));

/** Each value that the scale knows, keys first, with the place of its key in the domain. */
export function placesOf({ domain, aliases }: CategoricalDescription): [unknown, number][] {
  const keys = domain.map((key, i): [unknown, number] => [key, i]);
  const others = aliases.map(({ value, key }): [unknown, number] => [value, domain.indexOf(key)]);
  return [...keys, ...others];
}

/** The place in the domain of the key that any unseen value takes, if there is one. */
export const placeOfOther = ({ domain, other }: CategoricalDescription): number | undefined =>
  other === undefined ? undefined : domain.indexOf(other);

/** Finds the place in the domain of a cell's key. A missing cell has none. */
export function findPlaces(
  description: CategoricalDescription,
): (cell: unknown) => number | undefined {
  const identify = (cell: unknown): unknown =>
    cell instanceof Date ? cell.getTime() : String(cell).trim();
  const known = placesOf(description);
  const exact = new Map(known);
  const loose = new Map(known.map(([value, place]) => [identify(value), place]));
  const other = placeOfOther(description);
  return (cell) =>
    exact.get(cell) ?? (isBlank(cell) ? undefined : (loose.get(identify(cell)) ?? other));
}

/** For a library whose settings are JSON. */
export function asKey(library: string, key: unknown): Key {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'boolean') return key;
  if (typeof key === 'bigint') return Number.isSafeInteger(Number(key)) ? Number(key) : String(key);
  return refuse(
    library,
    `match the key ${String(key)}`,
    'Make the scale from keys that are text, numbers or booleans.',
  );
}

/** For a library that matches keys by their text: each spelling, and the place of its key. */
export function spellingsOf(
  library: string,
  description: CategoricalDescription,
): Map<string, number> {
  const places = new Map<string, number>();
  for (const [value, place] of placesOf(description)) {
    const text = String(asKey(library, value));
    if ((places.get(text) ?? place) !== place)
      refuse(library, `tell apart two keys that both read "${text}"`, 'Give them one type.');
    places.set(text, place);
  }
  return places;
}
