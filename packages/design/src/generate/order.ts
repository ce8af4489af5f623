import { leastDistance } from '../measures/views';
import type { Anchor } from './anchors';
import type { Series } from './series';
import { turn } from '../paint/hue';
import { LEADING, wish } from './looks';

/** From 0, for hues a third of the circle apart or more, to 1 for the same hue. */
const likeness = ({ hue: a }: Series, { hue: b }: Series): number =>
  a === undefined || b === undefined ? 0 : Math.max(0, 1 - Math.abs(turn(a, b)) / 120) ** 2;

/** Swaps the unanchored series until the best and most distinct lead, and neighbours differ in hue. */
export function putInOrder(palette: Series[], anchors: Anchor[]): Series[] {
  const apart = palette.map((a) =>
    palette.map((b) =>
      Math.min(
        ...a.shades.map(({ swatch }, m) => leastDistance(swatch.views, b.shades[m]!.swatch.views)),
      ),
    ),
  );

  function cost(order: number[]): number {
    let total = 0;
    order.forEach((i, place) => {
      for (const { swatch } of palette[i]!.shades) total += (2 * swatch.cost) / (place + 1);
      order.slice(0, place).forEach((j, before) => {
        const weight = place < LEADING ? 30 / place : before === place - 1 ? 3 : 0;
        total += weight * likeness(palette[i]!, palette[j]!);
        total += Math.max(0, wish(place) - apart[i]![j]!) * (place < LEADING ? 1 : 4 / place);
      });
    });
    return total;
  }

  const free = [...anchors.keys()].filter((i) => !anchors[i]!.colours.some(Boolean));
  let order = [...palette.keys()];
  for (let least = cost(order), before = Infinity; least < before;) {
    before = least;
    for (const a of free)
      for (const b of free.filter((other) => other > a)) {
        const swapped = order.with(a, order[b]!).with(b, order[a]!);
        const price = cost(swapped);
        if (price < least) [order, least] = [swapped, price];
      }
  }
  return order.map((i) => palette[i]!);
}
