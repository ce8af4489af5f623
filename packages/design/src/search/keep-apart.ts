// Annealing for items that get in each other's way. The cost of every pair is kept, so that a move
// prices only the pairs that it changes.
import { at, sum } from '../lists';
import { anneal, type Landscape, type Schedule } from './anneal';
import { pick, type Random } from './random';

/** One way in which two items can get in each other's way. */
export interface PairCost<Item> {
  /** Never negative. `place` is that of the later item. */
  between(a: Item, b: Item, place: number): number;
  /** Whether a change leaves this cost as it was, which saves working it out again. */
  isUnchanged?(before: Item, after: Item): boolean;
}

export interface Problem<Item> {
  /** The places whose items may change. */
  movable: number[];
  /** Another item for a place, or nothing to pass this move. */
  propose(place: number, current: Item): Item | undefined;
  ownCost(item: Item): number;
  pairCosts: PairCost<Item>[];
}

/** What a pair pays for falling `short` of the distance aimed at. A large miss costs the most. */
export const crowdingCost = (short: number, firmness: number): number =>
  firmness * short * (1 + short / 2);

const COLDEST = 0.03;

/** Improves a list of items, and gives its cost. */
export function keepApart<Item>(
  { movable, propose, ownCost, pairCosts }: Problem<Item>,
  start: Item[],
  { moves, heat }: Omit<Schedule, 'cooling'>,
  random: Random,
): { items: Item[]; cost: number } {
  const ledgers = pairCosts.map((cost) => ({
    cost,
    /** What each item pays beside each of the others. */
    paid: start.map(() => start.map(() => 0)),
    /** What the item on trial would pay beside each of the others. */
    quoted: start.map(() => 0),
  }));
  type Ledger = (typeof ledgers)[number];

  /** Prices an item at a place, and stops as soon as that is over the budget. Gives what is left. */
  function quote(
    { cost, quoted }: Ledger,
    items: readonly Item[],
    item: Item,
    place: number,
    budget: number,
  ): number {
    for (let other = 0; other < items.length && budget >= 0; other++) {
      const price =
        other === place ? 0 : cost.between(item, at(items, other), Math.max(place, other));
      quoted[other] = price;
      budget -= price;
    }
    return budget;
  }

  function settle({ paid, quoted }: Ledger, place: number): void {
    paid[place] = [...quoted];
    quoted.forEach((price, other) => (at(paid, other)[place] = price));
  }

  const landscape: Landscape<Item> = {
    start,
    placeFor: () => pick(random, movable),
    propose,
    accepts(items, { place, item, allowance }) {
      const current = at(items, place);
      const changed = ledgers.filter(({ cost }) => !cost.isUnchanged?.(current, item));
      let budget = allowance + ownCost(current) - ownCost(item);
      for (const { paid } of changed) budget += sum(at(paid, place));
      for (const ledger of changed) budget = quote(ledger, items, item, place, budget);
      if (budget < 0) return false;
      for (const ledger of changed) settle(ledger, place);
      return true;
    },
  };

  for (const ledger of ledgers)
    start.forEach((item, place) => {
      quote(ledger, start, item, place, Infinity);
      settle(ledger, place);
    });

  // The first move has cooled once already, so that the last is at the coldest.
  const cooling = (COLDEST / heat) ** (1 / moves);
  const schedule = { moves, heat: heat * cooling, cooling };
  const items = movable.length > 0 ? anneal(landscape, schedule, random) : start;

  const shareOfPairs = (place: number): number =>
    sum(ledgers.map(({ paid }) => sum(at(paid, place)))) / 2;
  return { items, cost: sum(items.map((item, place) => ownCost(item) + shareOfPairs(place))) };
}
