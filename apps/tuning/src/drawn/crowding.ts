import type { Lab65, Rgb } from '@huewright/colour';
import { leastDistance, viewsOf } from '@huewright/design';
import { MARGIN } from '../sets/shortfall';

// A search changes one colour at a time, and the others keep their views.
const known = new WeakMap<Rgb, Lab65[]>();

function viewsOnce(colour: Rgb): Lab65[] {
  const views = known.get(colour) ?? viewsOf(colour);
  known.set(colour, views);
  return views;
}

/** By how much the pairs of a list fall short of a separation, added up. */
export function crowding(colours: Rgb[], separation: number): number {
  const wanted = separation + MARGIN;
  const views = colours.map(viewsOnce);
  let missed = 0;
  for (const [index, one] of views.entries())
    for (const other of views.slice(0, index)) missed += wanted - leastDistance(one, other, wanted);
  return missed;
}
