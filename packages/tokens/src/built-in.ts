import { BASIC } from './colours/basic';
import { DIVERGENT } from './colours/divergent';
import { ORDINAL } from './colours/ordinal';
import { POLITICAL } from './colours/political';
import { SEQUENTIAL } from './colours/sequential';
import { SHARED } from './colours/shared';
import { UNKNOWN } from './colours/unknown';
import * as categories from './families/categories';
import * as ramps from './families/ramps';
import type { Interpolator } from './interpolator';
import type { ColourMode } from './model/mode';
import { allColours, colourName, namedColour } from './named-colours';
import type { ColourName, Colours } from './names';
import { labelColour, type GetLabelColour } from './text-colours';
import type { DivergentPalette, OrdinalPalette, SequentialPalette } from './variants';

// Merged on first use: a spread at the top level would keep these colours in every bundle.
let ordinal: Colours | undefined;
let sequential: Colours | undefined;
let divergent: Colours | undefined;
const ordinalColours = (): Colours => (ordinal ??= { ...SHARED, ...ORDINAL });
const sequentialColours = (): Colours => (sequential ??= { ...UNKNOWN, ...SHARED, ...SEQUENTIAL });
const divergentColours = (): Colours => (divergent ??= { ...UNKNOWN, ...SHARED, ...DIVERGENT });

/**
 * Hex colours for `n` unordered categories, from 1 to 8.
 * @example
 * import { getDefaultCategoricalPalette } from 'huewright/tokens';
 *
 * getDefaultCategoricalPalette(3); // => ['#3497f9', '#0c2767', '#df738d']
 */
export function getDefaultCategoricalPalette(n: number, mode?: ColourMode): string[] {
  return categories.categoricalPalette(BASIC, n, mode);
}

/** Colours for `n` categories, from 1 to 3, with one to stress a series and one to mute the rest. */
export function getFocusCategoricalPalette(n: number, mode?: ColourMode): categories.FocusPalette {
  return categories.focusPalette(BASIC, n, mode);
}

/** Colours for `nonbinary`, `female` and `male`. */
export function getGenderPalette(mode?: ColourMode): categories.GenderPalette {
  return categories.genderPalette(BASIC, mode);
}

/** Colours for `n` levels, from 1 to 3, on each side of neutral, and one for no answer. */
export function getSentimentPalette(n: number, mode?: ColourMode): categories.SentimentPalette {
  return categories.sentimentPalette(BASIC, n, mode);
}

/** Eleven party colours, each with the Australian parties that it stands for. */
export function getPoliticalPalette(mode?: ColourMode): categories.PoliticalPalette {
  return categories.politicalPalette(POLITICAL, mode);
}

/** Hex colours for 2 to 5 ranked categories, from the ramp's first `steps + 1` stops. */
export function getOrdinalCategoricalPalette(
  steps: number,
  variant?: OrdinalPalette,
  mode?: ColourMode,
): string[] {
  return ramps.ordinalPalette(ordinalColours(), steps, variant, mode);
}

/**
 * A hex colour for zero, then one for each of 2 to 10 steps, from the first `steps + 6` stops.
 * @example
 * import { getSequentialSteppedPalette } from 'huewright/tokens';
 *
 * getSequentialSteppedPalette(3); // => ['#f5f5f3', '#75bee5', '#1e70c2', '#17295d']
 */
export function getSequentialSteppedPalette(
  steps: number,
  variant?: SequentialPalette,
  mode?: ColourMode,
): string[] {
  return ramps.sequentialPalette(sequentialColours(), steps, variant, mode);
}

/**
 * A ramp that starts near the page colour. It gives the mode's grey for NaN.
 * @example
 * import { getSequentialContinuousPaletteInterpolator } from 'huewright/tokens';
 *
 * getSequentialContinuousPaletteInterpolator('blue')(0.5); // => 'rgb(31, 121, 203)'
 */
export function getSequentialContinuousPaletteInterpolator(
  variant?: SequentialPalette,
  mode?: ColourMode,
): Interpolator {
  return ramps.sequentialInterpolator(sequentialColours(), variant, mode);
}

/** Hex colours for 1 to 10 steps on each side of a neutral middle, from `steps + 7` stops a side. */
export function getDivergentSteppedPalette(
  steps: number,
  variant?: DivergentPalette,
  mode?: ColourMode,
): string[] {
  return ramps.divergentPalette(divergentColours(), steps, variant, mode);
}

/**
 * A ramp that is neutral at 0.5. It gives the mode's grey for NaN.
 * @example
 * import { getDivergentContinuousPaletteInterpolator } from 'huewright/tokens';
 *
 * getDivergentContinuousPaletteInterpolator(['red', 'blue'])(0.5); // => 'rgb(245, 245, 243)'
 */
export function getDivergentContinuousPaletteInterpolator(
  variant?: DivergentPalette,
  mode?: ColourMode,
): Interpolator {
  return ramps.divergentInterpolator(divergentColours(), variant, mode);
}

/** The hex of a named colour. Throws for an unknown name. */
export function getNamedColour(name: ColourName): string {
  return namedColour(allColours(), name);
}

/** The name of a colour, given as long or short hex in either case. Its value at commit 3a0daf2 counts too. */
export function getColourName(hex: string): ColourName | undefined {
  return colourName(allColours(), hex);
}

/**
 * The nearest colour of the same hue that has 4.5:1 on the mode's background, as hex.
 * Without a mode, a named colour uses its own, and any other comes back unchanged.
 * @function
 * @example
 * import { getLabelColour } from 'huewright/tokens';
 *
 * getLabelColour('#3497f9', 'light'); // => '#0078d6'
 */
export const getLabelColour: GetLabelColour = (colour, mode, list?: readonly string[]) =>
  labelColour(allColours(), colour, mode, list);
