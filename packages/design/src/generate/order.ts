import { at } from '../lists';
import { leastDistance } from '../measures/views';
import { turn } from '../paint/hue';
import { isFree, type Anchor } from './anchors';
import { LEADING, wish } from './looks';
import type { Series } from './series';

/** From 0, for hues a third of the circle apart or more, to 1 for the same hue. */
const likeness = ({ hue: a }: Series, { hue: b }: Series): number =>
  a === undefined || b === undefined ? 0 : Math.max(0, 1 - Math.abs(turn(a, b)) / 120) ** 2;

/** How far apart two series are, in their worse mode. */
const distanceOf = ({ shades }: Series, other: Series): number =>
  Math.min(...shades.map(({ views }, mode) => leastDistance(views, at(other.shades, mode).views)));

/** Like hues matter among the leading series, and after them only between neighbours. */
function likenessWeight(place: number, earlierPlace: number): number {
  if (place < LEADING) return 30 / place;
  return earlierPlace === place - 1 ? 3 : 0;
}

/** Swaps the unanchored series until the best and most distinct lead, and neighbours differ in hue. */
export function putInOrder(
  palette: Series[],
  anchors: Anchor[],
  placeCost: (series: Series, place: number) => number = () => 0,
): Series[] {
  const distances = palette.map((one) => palette.map((other) => distanceOf(one, other)));

  function costOf(order: number[]): number {
    let total = 0;
    order.forEach((i, place) => {
      const series = at(palette, i);
      total += placeCost(series, place);
      for (const { cost } of series.shades) total += (2 * cost) / (place + 1);
      order.slice(0, place).forEach((j, earlierPlace) => {
        const unmetWish = Math.max(0, wish(place) - at(at(distances, i), j));
        total += likenessWeight(place, earlierPlace) * likeness(series, at(palette, j));
        total += unmetWish * (place < LEADING ? 1 : 4 / place);
      });
    });
    return total;
  }

  const free = [...anchors.keys()].filter((place) => isFree(at(anchors, place)));
  let order = [...palette.keys()];
  let least = costOf(order);
  let before;
  do {
    before = least;
    for (const a of free)
      for (const b of free.filter((other) => other > a)) {
        const swapped = order.with(a, at(order, b)).with(b, at(order, a));
        const cost = costOf(swapped);
        if (cost < least) [order, least] = [swapped, cost];
      }
  } while (least < before);
  return order.map((i) => at(palette, i));
}
