import { withOverrides, type ColourOverrides } from './all-colours';
import type * as builtIn from './built-in';
import { categoricalPalette } from './families/categorical';
import { divergentInterpolator, divergentPalette } from './families/divergent';
import { focusPalette } from './families/focus';
import { genderPalette } from './families/gender';
import { ordinalPalette } from './families/ordinal';
import { politicalPalette } from './families/political';
import { sentimentPalette } from './families/sentiment';
import { sequentialInterpolator, sequentialPalette } from './families/sequential';
import { labelColour } from './label';
import { colourName, namedColour } from './look-up';

/** The functions over named colours, bound to one set of colours. */
export type Palettes = { [Name in keyof typeof builtIn]: (typeof builtIn)[Name] };

/**
 * The palette functions over your own colours. Names left out keep their built-in values.
 * @example
 * import { createPalettes } from 'huewright/tokens';
 *
 * createPalettes({ 'blue-l': '#0a52bf' }).getDefaultCategoricalPalette(2); // => ['#0a52bf', '#0c2767']
 */
export function createPalettes(overrides?: ColourOverrides): Palettes {
  const colours = withOverrides(overrides);
  return {
    getDefaultCategoricalPalette: (n, mode) => categoricalPalette(colours, n, mode),
    getFocusCategoricalPalette: (n, mode) => focusPalette(colours, n, mode),
    getGenderPalette: (mode) => genderPalette(colours, mode),
    getSentimentPalette: (n, mode) => sentimentPalette(colours, n, mode),
    getPoliticalPalette: (mode) => politicalPalette(colours, mode),
    getOrdinalCategoricalPalette: (...choice) => ordinalPalette(colours, ...choice),
    getSequentialSteppedPalette: (...choice) => sequentialPalette(colours, ...choice),
    getSequentialContinuousPaletteInterpolator: (variant, mode) =>
      sequentialInterpolator(colours, variant, mode),
    getDivergentSteppedPalette: (...choice) => divergentPalette(colours, ...choice),
    getDivergentContinuousPaletteInterpolator: (variant, mode) =>
      divergentInterpolator(colours, variant, mode),
    getNamedColour: (name) => namedColour(colours, name),
    getColourName: (hex) => colourName(colours, hex),
    getLabelColour: (colour, mode, list?: readonly string[]) =>
      labelColour(colours, colour, mode, list),
  };
}
