import { anneal } from '@huewright/design';

/** Numbers from 0 up to 1. */
export type Random = () => number;

interface Score {
  /** How far the items have strayed from what is preferred. */
  drift: number;
  /** By how much they miss their targets. */
  missed: number;
}

export interface Task<Item> {
  start: Item[];
  /** A neighbour of one item, or nothing where the one that it tried is not allowed. */
  nudge(item: Item, index: number, random: Random): Item | undefined;
  /** The score, or just the part of it that depends on the item at `index`. */
  score(items: readonly Item[], index: number): Score;
}

interface Schedule {
  moves: number;
  /** About the rise in cost that is accepted at the start. It falls to a thousandth of that. */
  heat: number;
}

/** Park and Miller's generator. The built-in colours are those that its numbers lead to. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Anneals each item in turn, with targets that grow stricter as the search goes on. */
export function meetTargets<Item>(
  { start, nudge, score }: Task<Item>,
  { moves, heat }: Schedule,
  random: Random,
): Item[] {
  // Most moves are refused, so the scores of the present items are worth keeping.
  let scores: Score[] = [];
  return anneal(
    {
      start,
      placeFor: (move) => move % start.length,
      propose: (place, item) => nudge(item, place, random),
      accepts(items, { move, place, item, allowance }) {
        const before = (scores[place] ??= score(items, place));
        const after = score(items.with(place, item), place);
        // Targets are lax at first, so that colours can pass one another.
        const strictness = 4 * 50 ** (move / moves);
        const rise = after.drift - before.drift + strictness * (after.missed - before.missed);
        if (rise > allowance) return false;
        scores = [];
        return true;
      },
    },
    { moves, heat, cooling: 0.001 ** (1 / moves) },
    random,
  );
}

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
