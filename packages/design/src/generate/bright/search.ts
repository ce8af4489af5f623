// A bright palette gives each series a name of its own, the same in both modes. Every choice of
// names gets a short search for its shades, and the most promising get a long one.
import { at, first, remembered, sum } from '../../lists';
import { TARGETS } from '../../measures/targets';
import { hueOf, isLight } from '../../paint/hue';
import { keepApart, type Problem } from '../../search/keep-apart';
import { nudge, pick, type Random } from '../../search/random';
import { isFree, shows, type Anchor } from '../anchors';
import { reached } from '../categorical';
import { clashCost, LEADING, sameHueCost, wish } from '../looks';
import type { Settings } from '../options';
import { putInOrder } from '../order';
import type { Series } from '../series';
import { toSwatch, type Swatch } from '../swatches';
import { namesOf } from './names';
import { namingsFor, shadesOf, type Family, type Naming } from './shades';

/** The search of one mode: the shades that each place may take, and the best choice so far. */
interface Draft {
  shelves: Swatch[][];
  items: Swatch[];
  cost: number;
}

// Moves are for each series. Firmness weighs falling short of the separation against looks.
const SHORT = [{ moves: 120, heat: 6, firmness: 2 }];
const LONG = [
  { moves: 700, heat: 6, firmness: 2 },
  { moves: 500, heat: 3, firmness: 50 },
];
const LAST_PUSH = [
  { moves: 700, heat: 60, firmness: 300 },
  { moves: 500, heat: 3, firmness: 300 },
];
const NEAR_MISS = TARGETS.separation - 1;
const RUNS = 6;
const MOST_RUNS = 140;
/** Shades near one another on a shelf are near in lightness. */
const NEAR_REACH = 40;
const NEAR_SHARE = 0.6;
const AIM = TARGETS.separation + 0.3;
const DULL_LEAD_COST = 40;

function createProblem(shelves: Swatch[][], firmness: number, random: Random): Problem<Swatch> {
  const wished = wish(shelves.length - 1);
  const between = (a: Swatch, b: Swatch): number =>
    clashCost(a.views, b.views, AIM, wished, firmness);
  return {
    movable: [...shelves.keys()].filter((place) => at(shelves, place).length > 1),
    propose(place, current) {
      const shelf = at(shelves, place);
      if (random() > NEAR_SHARE) return pick(random, shelf);
      return shelf[shelf.indexOf(current) + nudge(random, NEAR_REACH)];
    },
    ownCost: ({ cost }) => cost,
    pairCosts: [{ between }],
  };
}

function search({ shelves, items }: Draft, stages: typeof LONG, random: Random): Draft {
  let run = { items, cost: Infinity };
  for (const { moves, heat, firmness } of stages) {
    const problem = createProblem(shelves, firmness, random);
    run = keepApart(problem, run.items, { moves: moves * shelves.length, heat }, random);
  }
  return { shelves, ...run };
}

/** Searches afresh, and keeps the better result. */
function improve(draft: Draft, stages: typeof LONG, random: Random): Draft {
  const items = draft.shelves.map((shelf) => pick(random, shelf));
  const found = search({ ...draft, items }, stages, random);
  return found.cost < draft.cost ? found : draft;
}

const paletteOf = (drafts: Draft[]): Series[] =>
  first(drafts).items.map(({ hex }, place) => ({
    hue: hueOf(hex),
    shades: drafts.map(({ items }) => at(items, place)),
  }));

const isDull = ({ shades }: Series): boolean =>
  namesOf(first(shades).hex).some((name) => name === 'brown' || name === 'grey');

/** In a short palette every series leads, so no order can make up for like hues or a dull one. */
function costOf(drafts: Draft[]): number {
  const palette = paletteOf(drafts);
  let total = sum(drafts.map(({ cost }) => cost));
  if (palette.length > LEADING) return total;
  for (const [place, series] of palette.entries()) {
    if (isDull(series)) total += DULL_LEAD_COST;
    for (const { hue } of palette.slice(0, place)) total += sameHueCost(hue, series.hue, place);
  }
  return total;
}

/** The categorical colours for each page, with every anchor in its place. */
export function searchBright(
  anchors: Anchor[],
  { pages, lines }: Settings,
  random: Random,
  onProgress: (fraction: number) => void,
): string[][] {
  const free = [...anchors.keys()].filter((place) => isFree(at(anchors, place)));
  const stocks = pages.map((page) => ({
    side: isLight(page) ? ('onLight' as const) : ('onDark' as const),
    forLines: remembered((family: Family) => shadesOf(family, page, false)),
    forFills: remembered((family: Family) => shadesOf(family, page, true)),
  }));
  const draftsFor = (naming: Naming): Draft[] =>
    stocks.map(({ side, forLines, forFills }, mode) => {
      const shelves = anchors.map(({ colours }, place) => {
        const fixed = colours[mode];
        if (fixed) return [toSwatch(fixed)];
        const family = at(naming, free.indexOf(place))[side];
        return place < at(lines, mode) ? forLines(family) : forFills(family);
      });
      return { shelves, items: [], cost: Infinity };
    });

  // A compromise is made only where the separation cannot be had without it.
  let best = { palette: [] as Series[], cost: Infinity, separation: -1 };
  const isDone = (): boolean => best.separation >= TARGETS.separation;
  function isNearMiss(drafts: Draft[]): boolean {
    const separation = reached(paletteOf(drafts), anchors);
    return separation >= NEAR_MISS && separation < TARGETS.separation;
  }
  let runs = 0;
  for (const namings of namingsFor(anchors)) {
    if (isDone() || runs >= MOST_RUNS) break;
    const finalists = namings
      .map(draftsFor)
      .filter((drafts) => drafts.every(({ shelves }) => shelves.every((shelf) => shelf.length > 0)))
      .map((drafts) => ({ drafts, cost: costOf(drafts.map((one) => improve(one, SHORT, random))) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, RUNS + 3);
    for (let run = 0; finalists[0] && run < (isDone() ? RUNS : 3 * RUNS); run++) {
      const finalist = at(finalists, run % finalists.length);
      finalist.drafts = finalist.drafts.map((draft) => improve(draft, LONG, random));
      let { drafts } = finalist;
      // Shades that are less handsome are better than a compromise on names.
      if (!isDone() && isNearMiss(drafts))
        drafts = drafts.map((draft) =>
          isNearMiss([draft]) ? search(draft, LAST_PUSH, random) : draft,
        );
      const [palette, cost] = [paletteOf(drafts), costOf(drafts)];
      const separation = reached(palette, anchors);
      if (separation > best.separation || (separation === best.separation && cost < best.cost))
        best = { palette, cost, separation };
      onProgress(++runs / (runs + RUNS / 2));
    }
  }
  if (best.palette.length === 0)
    throw new RangeError(
      `Too few bright colours show on ${pages.join(' and ')}. Use a lower count, or the default style.`,
    );

  /** A pale series is only for fills, and a brown or grey one should not lead. */
  function placeCost(series: Series, place: number): number {
    if (!free.includes(place)) return 0;
    const isLost = ({ hex }: Swatch, mode: number): boolean =>
      !shows(hex, at(pages, mode), place >= at(lines, mode));
    if (series.shades.some(isLost)) return Infinity;
    return isDull(series) && place < LEADING ? DULL_LEAD_COST / place : 0;
  }
  const ordered = putInOrder(best.palette, anchors, placeCost);
  return pages.map((_, mode) => ordered.map(({ shades }) => at(shades, mode).hex));
}
