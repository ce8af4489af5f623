// Simulated annealing over whole series, so that one hue serves both modes.
import { labDistance } from '@huewright/colour';
import { sameHueCost, wish } from './looks';
import { propose, type Search, type Series } from './series';
import type { Swatch } from './swatches';

const LEAP_SHARE = 0.25;
const COLDEST = 0.03;
/** CIEDE2000 divides a difference in L* by no more than this. */
const MOST_LIGHTNESS_WEIGHT = 1.75;

function pairCost({ clashCost }: Search, a: Swatch, b: Swatch, place: number): number {
  const far = wish(place);
  let least = far;
  for (let v = 0; v < a.views.length; v++) {
    const one = a.views[v]!;
    const two = b.views[v]!;
    if (Math.abs(one.l - two.l) < least * MOST_LIGHTNESS_WEIGHT)
      least = Math.min(least, labDistance(one, two));
  }
  return least < far ? clashCost(least, place) : 0;
}

const hueCost = (a: Series, b: Series, place: number): number =>
  a.hue === undefined || b.hue === undefined ? 0 : sameHueCost(a.hue, b.hue, place);

/** Improves a palette by `moves` random changes as it cools from `heat`, and gives its cost. */
export function anneal(
  search: Search,
  start: Series[],
  moves: number,
  heat: number,
): { palette: Series[]; cost: number } {
  const { anchors, random, swatches } = search;
  const palette = [...start];
  const count = palette.length;
  const movable = [...anchors.keys()].filter((i) => anchors[i]!.colours.includes(undefined));
  const modes = swatches.length;
  // The pair costs of each series, by mode and then by the other series.
  const costs = palette.map(() => new Float64Array(count * modes));
  const next = new Float64Array(count * modes);

  /** What series `i` would cost as `series`, left unfinished once it passes `most`. */
  function price(i: number, series: Series, most: number, known?: Series): number {
    let cost = 0;
    for (const { swatch } of series.shades) cost += swatch.cost;
    for (let j = 0; j < count; j++)
      if (j !== i) cost += hueCost(series, palette[j]!, Math.max(i, j));
    for (let k = 0; k < next.length && cost <= most; k++) {
      const j = k % count;
      const mode = (k - j) / count;
      const { swatch } = series.shades[mode]!;
      if (j === i) next[k] = 0;
      else if (swatch === known?.shades[mode]!.swatch) next[k] = costs[i]![k]!;
      else next[k] = pairCost(search, swatch, palette[j]!.shades[mode]!.swatch, Math.max(i, j));
      cost += next[k]!;
    }
    return cost;
  }

  function place(i: number, series: Series): void {
    palette[i] = series;
    next.forEach((cost, k) => {
      costs[i]![k] = costs[k % count]![k - (k % count) + i] = cost;
    });
  }

  palette.forEach((series, i) => {
    price(i, series, Infinity);
    place(i, series);
  });
  for (let move = 0; move < moves && movable.length > 0; move++) {
    const temperature = heat * (COLDEST / heat) ** (move / moves);
    const i = movable[Math.floor(random() * movable.length)]!;
    const old = palette[i]!;
    const leap = random() < LEAP_SHARE && !anchors[i]!.colours.some(Boolean);
    const series = propose(search, anchors[i]!, leap ? undefined : old);
    if (!series) continue;
    const most = price(i, old, Infinity, old) - temperature * Math.log(random());
    if (price(i, series, most, old) <= most) place(i, series);
  }
  // Each pair is priced from both of its ends, and so looks must count twice too.
  const looks = palette
    .flatMap(({ shades }) => shades)
    .reduce((n, { swatch }) => n + swatch.cost, 0);
  const cost = palette.reduce((total, series, i) => total + price(i, series, Infinity), looks) / 2;
  return { palette, cost };
}
