// The palettes whose colours have no names, and so cannot be overridden.
import { checkCount, checkVariant } from '../arguments';
import { BASIC } from '../colours/basic';
import { BIVARIATE } from '../colours/bivariate';
import { BRIGHT } from '../colours/bright';
import { CYCLIC } from '../colours/cyclic';
import { EXTENDED } from '../colours/extended';
import { MULTI_HUE } from '../colours/multi-hue';
import { UNKNOWN } from '../colours/unknown';
import { createInterpolator, type Interpolator } from '../interpolator';
import { toModeSuffix, type ColourMode } from '../model/mode';
import { categoricalPalette } from './categories';

/** @internal The grey that a ramp gives for NaN. */
export const unknownColour = (mode?: ColourMode): string => UNKNOWN[`grey-${toModeSuffix(mode)}`];

/**
 * Hex colours for `n` unordered categories, from 1 to 12. The first eight are the default ones.
 * The last four are harder to tell apart, so label the marks too.
 * @example
 * import { getExtendedCategoricalPalette } from 'huewright/tokens';
 *
 * getExtendedCategoricalPalette(10).slice(8); // => ['#927150', '#af87b6']
 */
export function getExtendedCategoricalPalette(n: number, mode?: ColourMode): string[] {
  checkCount('The number of categories', n, 1, 12);
  return [...categoricalPalette(BASIC, 8, mode), ...EXTENDED[toModeSuffix(mode)]].slice(0, n);
}

/**
 * Hex colours for `n` unordered categories, from 1 to 8, that readers can name: blue, orange, teal,
 * purple, red, yellow, light blue and brown. In light mode, use those after the fifth for fills.
 * @example
 * import { getBrightCategoricalPalette } from 'huewright/tokens';
 *
 * getBrightCategoricalPalette(3); // => ['#2653b2', '#e97216', '#11a592']
 */
export function getBrightCategoricalPalette(n: number, mode?: ColourMode): string[] {
  checkCount('The number of categories', n, 1, 8);
  return BRIGHT[toModeSuffix(mode)].slice(0, n);
}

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

/**
 * A ramp that ends where it starts, for hours, seasons and directions. It is darkest at 0 and
 * lightest at 0.5. `t` wraps, so 1.25 and -0.75 are both 0.25. NaN and Infinity give the mode's grey.
 * @example
 * import { getCyclicInterpolator } from 'huewright/tokens';
 *
 * getCyclicInterpolator()(18 / 24); // => 'rgb(212, 90, 67)'
 */
export function getCyclicInterpolator(mode?: ColourMode): Interpolator {
  const stops = CYCLIC[toModeSuffix(mode)];
  const oneTurn = createInterpolator([...stops, ...stops.slice(0, 1)], unknownColour(mode));
  return (t) => oneTurn(t - Math.floor(t));
}

/** The variants of {@link getBivariatePalette}. Each names the hue of x, then the hue of y. */
export const BivariatePalette = /* @__PURE__ */ Object.freeze({
  RedBlue: 'red-blue',
  PurpleGreen: 'purple-green',
} as const);
export type BivariatePalette = (typeof BivariatePalette)[keyof typeof BivariatePalette];

/**
 * A square of hex colours for a map of two variables, each in `n` classes, from 2 to 4.
 * Read it as `rows[y][x]`: `rows[0][0]` is low in both, and is the nearest to the page colour.
 * @example
 * import { getBivariatePalette } from 'huewright/tokens';
 *
 * getBivariatePalette(2); // => [['#ebe7df', '#e05536'], ['#2d97dd', '#35174f']]
 */
export function getBivariatePalette(
  n: number,
  variant: BivariatePalette = 'red-blue',
  mode?: ColourMode,
): string[][] {
  checkCount('The number of classes on each side', n, 2, 4);
  checkVariant(variant, Object.values(BivariatePalette));
  return BIVARIATE[toModeSuffix(mode)][variant][n as 2 | 3 | 4].map((row) => [...row]);
}
