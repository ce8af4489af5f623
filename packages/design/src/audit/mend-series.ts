// Fixes for one failure of a categorical palette. Each moves one colour, and keeps its hue.
import { adjustForContrast, contrastRatio, distance } from '@huewright/colour';
import { at, lowest } from '../lists';
import { leastDistance, viewsOf, type Views } from '../measures/views';
import { cheapest, nearestVariant } from '../repair/nearest-variant';
import { USUAL_BOUNDS, variantsOf, type Variant, type Variants } from '../repair/variants';
import type { Brief } from './types';

/** Fixes are taken one after another and their turns add up, so each turns less than a repair may. */
const NARROW_BOUNDS = { maxTurn: 5, maxShift: 25 };
/** How much further a contrast fix may go to avoid making a clash. */
const DETOUR = 3;

type Candidate = Omit<Variant, 'shift'>;

export interface SeriesFixes {
  separate(pair: [number, number]): string[] | undefined;
  makeVisible(index: number): string[] | undefined;
}

export function createSeriesFixes(colours: string[], views: Views[], brief: Brief): SeriesFixes {
  const { targets, page, locked } = brief;
  // Beside a locked colour, one colour has to make all the room.
  const bounds = locked.length > 0 ? USUAL_BOUNDS : NARROW_BOUNDS;
  const variants: Variants[] = [];
  const variantsAt = (index: number): Variants =>
    (variants[index] ??= variantsOf(at(colours, index), bounds));
  const isVisible = (hex: string): boolean => contrastRatio(hex, page) >= targets.contrast;
  const isApart = (seen: Views, index: number): boolean =>
    leastDistance(seen, at(views, index), targets.separation) >= targets.separation;

  /** Accepts a replacement that leaves passing whatever passes now, so that fixes come to an end. */
  function breaksNothing(index: number): (candidate: Candidate) => boolean {
    const apart = [...colours.keys()].filter((other) => isApart(at(views, index), other));
    const wasVisible = isVisible(at(colours, index));
    return (candidate) =>
      apart.every((other) => isApart(candidate.views, other)) &&
      (!wasVisible || isVisible(candidate.hex));
  }

  function moveAway(index: number, from: number): (Variant & { index: number })[] {
    if (locked.includes(index)) return [];
    const harmless = breaksNothing(index);
    const accepts = (one: Variant): boolean => isApart(one.views, from) && harmless(one);
    const closeness = (one: Variant): number =>
      harmless(one) ? -leastDistance(one.views, at(views, from)) : Infinity;
    // What little room there is may lie between the variants that are tried first.
    const found =
      nearestVariant(variantsAt(index), accepts) ?? cheapest(variantsAt(index), closeness);
    return accepts(found) ? [{ ...found, index }] : [];
  }

  return {
    separate([earlier, later]) {
      const moves = [...moveAway(later, earlier), ...moveAway(earlier, later)];
      const best = lowest(moves, ({ shift }) => shift);
      return best && colours.with(best.index, best.hex);
    },

    makeVisible(index) {
      const colour = at(colours, index);
      const sameHue = adjustForContrast(colour, page, targets.contrast);
      if (!sameHue || locked.includes(index)) return;
      const harmless = breaksNothing(index);
      if (harmless({ hex: sameHue, views: viewsOf(sameHue) })) return colours.with(index, sameHue);
      const other = nearestVariant(variantsAt(index), (one) => isVisible(one.hex) && harmless(one));
      const reach = distance(colour, sameHue) + DETOUR;
      return colours.with(index, other && other.shift <= reach ? other.hex : sameHue);
    },
  };
}
