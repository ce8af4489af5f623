import { createLabViews, labDistance } from '@huewright/colour';
import type { ColourInput, Lab65, Vision, VisionModel } from '@huewright/colour';
import { at } from '../lists';

/** The visions that palettes are held to. No hue survives achromatopsia, so it is only reported. */
export const MEASURED_VISIONS: readonly Vision[] = [
  'normal',
  'protanopia',
  'deuteranopia',
  'tritanopia',
];

const MODELS: readonly VisionModel[] = ['machado', 'brettel'];
/** CIEDE2000 divides a difference in L* by no more than this. */
const MOST_LIGHTNESS_WEIGHT = 1.75;

/** One way of seeing: a vision and, for a dichromacy, the model that simulates it. */
export interface Viewer {
  vision: Vision;
  model?: VisionModel;
}

/** One colour in Lab, as each of a list of viewers sees it. */
export type Views = Lab65[];

/** The two models disagree, so each dichromacy is looked at under both. */
export const viewersOf = (visions: readonly Vision[]): Viewer[] =>
  visions.flatMap((vision): Viewer[] =>
    vision === 'normal' || vision === 'achromatopsia'
      ? [{ vision }]
      : MODELS.map((model) => ({ vision, model })),
  );

let inSevenViews: ((colour: ColourInput) => Views) | undefined;

/** @internal A colour in each view. By default there are seven, and normal vision is the first. */
export function viewsOf(colour: ColourInput, visions = MEASURED_VISIONS): Views {
  if (visions !== MEASURED_VISIONS) return createLabViews(viewersOf(visions))(colour);
  inSevenViews ??= createLabViews(viewersOf(visions));
  return inSevenViews(colour);
}

/** @internal The distance in the view that brings two colours closest, or `enough` if that is less. */
export function leastDistance(a: Views, b: Views, enough = Infinity): number {
  let least = enough;
  for (let view = 0; view < a.length; view++) {
    const one = at(a, view);
    const two = at(b, view);
    if (Math.abs(one.l - two.l) < least * MOST_LIGHTNESS_WEIGHT)
      least = Math.min(least, labDistance(one, two));
  }
  return least;
}
