import type { ColourInput } from '../colour';
import { luminance } from '../contrast';

/** Whichever of black and white has the higher WCAG ratio on a colour. Its alpha is ignored. */
export function blackOrWhite(background: ColourInput): string {
  const light = luminance(background) + 0.05;
  return light / 0.05 >= 1.05 / light ? '#000000' : '#ffffff';
}
