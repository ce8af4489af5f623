import { createLabViews, labDistance, lightnessDistance, VISIONS } from '@huewright/colour';
import type { ColourInput, Lab65, Vision, VisionModel } from '@huewright/colour';
import { didYouMean } from '@huewright/diagnostics';
import { at } from '../lists';

/** The visions that palettes are held to. No hue survives achromatopsia, so it is only reported. */
export const MEASURED_VISIONS: readonly Vision[] = [
  'normal',
  'protanopia',
  'deuteranopia',
  'tritanopia',
];

const MODELS: readonly VisionModel[] = ['machado', 'brettel'];

/** One way of seeing: a vision and, for a dichromacy, the model that simulates it. */
interface Viewer {
  vision: Vision;
  model?: VisionModel;
}

/** One colour in Lab, as each of a list of viewers sees it. */
export type Views = Lab65[];

function checkVisions(visions: readonly Vision[]): void {
  if (!Array.isArray(visions))
    throw new TypeError(`The visions are a list of any of: ${VISIONS.join(', ')}.`);
  const stray = visions.find((vision) => !VISIONS.includes(vision));
  if (stray === undefined) return;
  const hint = didYouMean(String(stray), VISIONS) || ` Use any of: ${VISIONS.join(', ')}.`;
  throw new RangeError(`There is no vision "${stray}".${hint}`);
}

/** The two models disagree, so each dichromacy is looked at under both. */
export function viewersOf(visions: readonly Vision[]): Viewer[] {
  checkVisions(visions);
  return visions.flatMap((vision): Viewer[] =>
    vision === 'normal' || vision === 'achromatopsia'
      ? [{ vision }]
      : MODELS.map((model) => ({ vision, model })),
  );
}

/** The function from a colour to its views. Making it takes longer than using it. */
export const viewsUnder = (visions: readonly Vision[]): ((colour: ColourInput) => Views) =>
  createLabViews(viewersOf(visions));

let inSevenViews: ((colour: ColourInput) => Views) | undefined;

/** @internal A colour in each of the seven views. Normal vision is the first. */
export function viewsOf(colour: ColourInput): Views {
  inSevenViews ??= viewsUnder(MEASURED_VISIONS);
  return inSevenViews(colour);
}

/** @internal The distance in the view that brings two colours closest, or `enough` if that is less. */
export function leastDistance(a: Views, b: Views, enough = Infinity): number {
  let least = enough;
  for (let view = 0; view < a.length; view++) {
    const one = at(a, view);
    const two = at(b, view);
    if (lightnessDistance(one, two) < least) least = Math.min(least, labDistance(one, two));
  }
  return least;
}

/** Whether two colours are `least` apart in every view. It stops at the first where they are not. */
export const areApart = (a: Views, b: Views, least: number): boolean =>
  a.every((one, view) => {
    const two = at(b, view);
    return lightnessDistance(one, two) >= least || labDistance(one, two) >= least;
  });
