/** Numbers from 0 up to 1. */
export type Random = () => number;

export interface Score {
  /** How far the items have strayed from what is preferred. */
  drift: number;
  /** By how much they miss their targets. */
  missed: number;
}

export interface Landscape<Item> {
  start: Item[];
  /** A neighbour of one item, or nothing where the one that it tried is not allowed. */
  nudge(item: Item, index: number, random: Random): Item | undefined;
  /** The score, or just the part of it that depends on the item at `index`. */
  score(items: Item[], index: number): Score;
}

export interface Schedule {
  moves: number;
  /** About the rise in cost that is accepted at the start. It falls to a thousandth of that. */
  heat: number;
}

/** Park and Miller's generator: small, and the same on every machine. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Simulated annealing: changes one item at a time, and accepts fewer bad changes as it cools. */
export function anneal<Item>(
  { start, nudge, score }: Landscape<Item>,
  { moves, heat }: Schedule,
  random: Random,
): Item[] {
  let items = start;
  // Most moves are refused, so the scores of the present items are worth keeping.
  let scores: Score[] = [];
  for (let move = 0; move < moves; move++) {
    const index = move % items.length;
    const item = nudge(items[index] as Item, index, random);
    if (item === undefined) continue;
    const changed = items.with(index, item);
    const before = (scores[index] ??= score(items, index));
    const after = score(changed, index);

    // Targets are lax at first, so that colours can pass one another.
    const progress = move / moves;
    const strictness = 4 * 50 ** progress;
    const saving = before.drift - after.drift + strictness * (before.missed - after.missed);
    if (random() < Math.exp(saving / (heat * 0.001 ** progress))) [items, scores] = [changed, []];
  }
  return items;
}
