import { at } from '../lists';

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** Numbers that depend on the seed alone: FNV-1a of its text, then mulberry32. */
export function createRandom(seed: number | string): Random {
  let state = 0x811c9dc5;
  for (const character of String(seed))
    state = Math.imul(state ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from 0 up to `count`. */
export const below = (random: Random, count: number): number => Math.floor(random() * count);

/** A whole number from `-most` to `most`. */
export const nudge = (random: Random, most: number): number => below(random, 2 * most + 1) - most;

export const pick = <T>(random: Random, list: readonly T[]): T =>
  at(list, below(random, list.length));
