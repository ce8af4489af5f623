import { checkVariant } from '../arguments';
import { MULTI_HUE } from '../colours/multi-hue';
import { createInterpolator, type Interpolator } from '../interpolator';
import { toModeSuffix, type ColourMode } from '../model/mode';
import { unknownColour } from './unknown';

/** The variants of {@link getMultiHueInterpolator}. */
export const MultiHuePalette = /* @__PURE__ */ Object.freeze({
  Ocean: 'ocean',
  Heat: 'heat',
  Forest: 'forest',
} as const);
export type MultiHuePalette = (typeof MultiHuePalette)[keyof typeof MultiHuePalette];

/**
 * A ramp through several hues, for heat maps and choropleths. It starts clear of the page and ends
 * in a colour, so all of it can be used. It gives the mode's grey for NaN.
 * @example
 * import { getMultiHueInterpolator } from 'huewright/tokens';
 *
 * getMultiHueInterpolator('heat')(0.5); // => 'rgb(218, 83, 61)'
 */
export function getMultiHueInterpolator(
  variant: MultiHuePalette = 'ocean',
  mode?: ColourMode,
): Interpolator {
  checkVariant(variant, Object.values(MultiHuePalette));
  return createInterpolator(MULTI_HUE[toModeSuffix(mode)][variant], unknownColour(mode));
}
