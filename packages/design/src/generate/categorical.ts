import { TARGETS } from '../measures/targets';
import { leastDistance } from '../measures/views';
import type { Anchor } from './anchors';
import { anneal } from './anneal';
import { wish } from './looks';
import { putInOrder } from './order';
import { scatter, type Search, type Series } from './series';
import { usableSwatches } from './swatches';

// Work is counted and never timed, so that a slow machine finds the same palette.
const RUNS = 6;
const MOST_RUNS = 14;
const MOVES_PER_SERIES = 3300;
const MOST_MOVES = 45_000;

// A run first lets colours slip past one another, then settles them firmly apart.
const ROUGH = { firmness: 0.6, heat: 2 };
const FINE = { firmness: 10, heat: 1 };
const MARGIN = 0.15;
const WISH_WEIGHT = 0.4;
const WISHFUL_PLACES = 8;

/** The separation that `count` usable colours can reach, as the room for each shrinks. */
const withinReach = (count: number): number =>
  TARGETS.separation * Math.min(1, (10 / count) ** 0.62);

/** A palette's separation in its worse mode, leaving out pairs that the search cannot move. */
function reached(palette: Series[], anchors: Anchor[]): number {
  let least = Infinity;
  palette.forEach(({ shades }, i) =>
    shades.forEach(({ swatch }, mode) => {
      for (let j = 0; j < i; j++)
        if (!anchors[i]!.colours[mode] || !anchors[j]!.colours[mode])
          least = Math.min(
            least,
            leastDistance(swatch.views, palette[j]!.shades[mode]!.swatch.views),
          );
    }),
  );
  return least;
}

/** The categorical colours for each page, with every anchor in its place. */
export function searchCategorical(
  anchors: Anchor[],
  pages: string[],
  random: () => number,
  onProgress: (fraction: number) => void,
): string[][] {
  const aim = withinReach(anchors.length);
  const moves = Math.min(MOST_MOVES, MOVES_PER_SERIES * anchors.length);
  const swatches = pages.map(usableSwatches);
  const searchWith = (firmness: number): Search => ({
    anchors,
    swatches,
    random,
    clashCost(distance, place) {
      const short = Math.max(0, aim + MARGIN - distance);
      const wished = place < WISHFUL_PLACES ? WISH_WEIGHT * (wish(place) - distance) : 0;
      return firmness * short * (1 + short / 2) + wished;
    },
  });

  let best = { palette: [] as Series[], cost: Infinity, separation: -1 };
  for (let run = 0; run < (best.separation >= aim ? RUNS : MOST_RUNS); run++) {
    // Where the usual runs fall short, looks count for less and less.
    const urgency = 1.4 ** Math.max(0, run + 1 - RUNS);
    const rough = searchWith(ROUGH.firmness * urgency);
    const draft = anneal(rough, scatter(rough), moves, ROUGH.heat * urgency).palette;
    const { palette, cost } = anneal(
      searchWith(FINE.firmness * urgency),
      draft,
      moves / 3,
      FINE.heat,
    );
    const separation = Math.min(TARGETS.separation, reached(palette, anchors));
    if (separation > best.separation || (separation === best.separation && cost < best.cost))
      best = { palette, cost, separation };
    onProgress(run < RUNS ? (0.9 * (run + 1)) / RUNS : 0.9 + (0.1 * run) / MOST_RUNS);
  }
  const ordered = putInOrder(best.palette, anchors);
  return pages.map((_, mode) => ordered.map(({ shades }) => shades[mode]!.swatch.hex));
}
