// Simulated annealing: change one item at random, and keep the change if it lowers the cost or, less
// and less often as the search cools, even if it does not.
import { at, sum } from '../lists';
import { createPairMatrix } from './pair-matrix';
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

export interface Schedule {
  moves: number;
  /** The rise in cost that is commonly let through at the start. */
  heat: number;
}

const COLDEST = 0.03;

/** Improves a list of items, and gives its cost. */
export function anneal<Item>(
  problem: Problem<Item>,
  start: Item[],
  { moves, heat }: Schedule,
  random: Random,
): { items: Item[]; cost: number } {
  const items = [...start];
  const ledgers = problem.pairCosts.map((cost) => ({
    cost,
    paid: createPairMatrix(items.length),
    /** What the item on trial would pay beside each of the others. */
    quoted: items.map(() => 0),
  }));
  type Ledger = (typeof ledgers)[number];

  /** Prices an item at a place, and stops as soon as that is over the budget. Gives what is left. */
  function quote({ cost, quoted }: Ledger, item: Item, place: number, budget: number): number {
    for (let other = 0; other < items.length && budget >= 0; other++) {
      const price =
        other === place ? 0 : cost.between(item, at(items, other), Math.max(place, other));
      quoted[other] = price;
      budget -= price;
    }
    return budget;
  }

  function settle({ paid, quoted }: Ledger, place: number): void {
    quoted.forEach((price, other) => paid.set(place, other, price));
  }

  function tryItem(place: number, item: Item, allowance: number): void {
    const current = at(items, place);
    const changed = ledgers.filter(({ cost }) => !cost.isUnchanged?.(current, item));
    let budget = allowance + problem.ownCost(current) - problem.ownCost(item);
    for (const { paid } of changed) budget += paid.sumFor(place);
    for (const ledger of changed) budget = quote(ledger, item, place, budget);
    if (budget < 0) return;
    items[place] = item;
    for (const ledger of changed) settle(ledger, place);
  }

  for (const ledger of ledgers)
    items.forEach((item, place) => {
      quote(ledger, item, place, Infinity);
      settle(ledger, place);
    });

  const cooling = (COLDEST / heat) ** (1 / moves);
  let temperature = heat;
  for (let move = 0; move < moves && problem.movable.length > 0; move++) {
    temperature *= cooling;
    const place = pick(random, problem.movable);
    const item = problem.propose(place, at(items, place));
    if (item) tryItem(place, item, -temperature * Math.log(random()));
  }

  const shareOfPairs = (place: number): number =>
    sum(ledgers.map(({ paid }) => paid.sumFor(place))) / 2;
  return {
    items,
    cost: sum(items.map((item, place) => problem.ownCost(item) + shareOfPairs(place))),
  };
}
