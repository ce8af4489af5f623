import { labDistance, simulateVision, toColour, toLab65 } from '@huewright/colour';
import type { ColourInput, Lab65, Vision } from '@huewright/colour';

/** The visions that palettes are held to. No hue survives achromatopsia, so it is only reported. */
export const MEASURED_VISIONS: readonly Vision[] = [
  'normal',
  'protanopia',
  'deuteranopia',
  'tritanopia',
];

/** One colour in Lab, as seen under each of a list of visions. */
export type Views = Lab65[];

export function viewsOf(input: ColourInput, visions = MEASURED_VISIONS): Views {
  const colour = toColour(input);
  return visions.map((vision) => toLab65(simulateVision(colour, vision)));
}

/** The distance between two colours under the vision that brings them closest. */
export function leastDistance(a: Views, b: Views): number {
  let least = Infinity;
  for (let i = 0; i < a.length; i++) least = Math.min(least, labDistance(a[i]!, b[i]!));
  return least;
}
