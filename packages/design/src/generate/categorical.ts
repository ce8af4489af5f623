// The search for a categorical palette, as a problem to anneal. Whole series move, so that one hue
// serves both modes.
import { at } from '../lists';
import { TARGETS } from '../measures/targets';
import { leastDistance } from '../measures/views';
import { keepApart, type PairCost, type Problem } from '../search/keep-apart';
import { below, type Random } from '../search/random';
import { isFree, type Anchor } from './anchors';
import { clashCost, sameHueCost, wish } from './looks';
import { putInOrder } from './order';
import { anySeries, reshade, turnHue, type Series, type Stock } from './series';
import { usableSwatches } from './swatches';

const LEAP_SHARE = 0.12;
const TURN_SHARE = 0.28;
const MARGIN = 0.15;
const WISHFUL_PLACES = 8;

const HUE_COST: PairCost<Series> = {
  between: (a, b, place) => sameHueCost(a.hue, b.hue, place),
  isUnchanged: (before, after) => before.hue === after.hue,
};

function shadeCost(mode: number, aim: number, firmness: number): PairCost<Series> {
  return {
    between(a, b, place) {
      const wished = place < WISHFUL_PLACES ? wish(place) : aim + MARGIN;
      const [one, other] = [at(a.shades, mode), at(b.shades, mode)];
      return clashCost(one.views, other.views, aim + MARGIN, wished, firmness);
    },
    isUnchanged: (before, after) => before.shades[mode] === after.shades[mode],
  };
}

/** `firmness` weighs falling short of the `aim` against looks. */
function createProblem(
  stock: Stock,
  anchors: Anchor[],
  aim: number,
  firmness: number,
): Problem<Series> {
  const { random, swatches } = stock;
  return {
    movable: [...anchors.keys()].filter((place) => at(anchors, place).colours.includes(undefined)),
    propose(place, series) {
      const anchor = at(anchors, place);
      if (!isFree(anchor)) return reshade(stock, series, anchor.colours.indexOf(undefined));
      const chance = random();
      if (chance < LEAP_SHARE) return anySeries(stock, anchor);
      if (chance < LEAP_SHARE + TURN_SHARE) return turnHue(stock, series);
      return reshade(stock, series, below(random, swatches.length));
    },
    ownCost: ({ shades }) => shades.reduce((total, { cost }) => total + cost, 0),
    pairCosts: [HUE_COST, ...swatches.map((_, mode) => shadeCost(mode, aim, firmness))],
  };
}

// Work is counted and never timed, so that a slow machine finds the same palette.
const RUNS = 3;
const MOST_RUNS = 12;
const MOVES_PER_SERIES = 2500;
const MOST_MOVES = 30_000;
const NEAR_ENOUGH = 0.965;

// A run first lets colours slip past one another, then settles them firmly apart.
const ROUGH = { firmness: 0.9, heat: 2.5 };
const FINE = { firmness: 15, heat: 1 };

/** The separation that `count` usable colours can reach, as the room for each shrinks. */
const withinReach = (count: number): number =>
  TARGETS.separation * Math.min(1, (8.7 / count) ** 0.62);

/** A palette's separation in its worse mode, leaving out pairs that the search cannot move. */
export function reached(palette: Series[], anchors: Anchor[]): number {
  const isFixed = (place: number, mode: number): boolean =>
    Boolean(at(anchors, place).colours[mode]);
  let least = TARGETS.separation;
  for (const [place, { shades }] of palette.entries())
    for (const [mode, { views }] of shades.entries())
      for (const [earlier, other] of palette.slice(0, place).entries())
        if (!isFixed(place, mode) || !isFixed(earlier, mode))
          least = leastDistance(views, at(other.shades, mode).views, least);
  return least;
}

/** The categorical colours for each page, with every anchor in its place. */
export function searchCategorical(
  anchors: Anchor[],
  pages: string[],
  random: Random,
  onProgress: (fraction: number) => void,
): string[][] {
  const aim = withinReach(anchors.length);
  // An aim below the target is an estimate, and coming near it will do.
  const enough = aim < TARGETS.separation ? aim * NEAR_ENOUGH : aim;
  const moves = Math.min(MOST_MOVES, MOVES_PER_SERIES * anchors.length);
  const stock = { swatches: pages.map(usableSwatches), random };

  function runOnce(urgency: number): { items: Series[]; cost: number } {
    const rough = createProblem(stock, anchors, aim, ROUGH.firmness * urgency);
    const fine = createProblem(stock, anchors, aim, FINE.firmness * urgency);
    const scattered = anchors.map((anchor) => anySeries(stock, anchor));
    const draft = keepApart(rough, scattered, { moves, heat: ROUGH.heat * urgency }, random);
    return keepApart(fine, draft.items, { moves: moves / 3, heat: FINE.heat }, random);
  }

  let best = { items: [] as Series[], cost: Infinity, separation: -1 };
  for (let run = 0; run < (best.separation >= enough ? RUNS : MOST_RUNS); run++) {
    // Where the usual runs fall short, looks count for less and less.
    const { items, cost } = runOnce(1.4 ** Math.max(0, run + 1 - RUNS));
    const separation = reached(items, anchors);
    if (separation > best.separation || (separation === best.separation && cost < best.cost))
      best = { items, cost, separation };
    onProgress(run < RUNS ? (0.9 * (run + 1)) / RUNS : 0.9 + (0.1 * run) / MOST_RUNS);
  }
  const ordered = putInOrder(best.items, anchors);
  return pages.map((_, mode) => ordered.map(({ shades }) => at(shades, mode).hex));
}
