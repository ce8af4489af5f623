import type * as builtIn from './built-in';
import * as categories from './families/categories';
import * as ramps from './families/ramps';
import { colourName, namedColour, withOverrides, type ColourOverrides } from './named-colours';
import { labelColour } from './text-colours';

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
    getDefaultCategoricalPalette: categories.categoricalPalette.bind(null, colours),
    getFocusCategoricalPalette: categories.focusPalette.bind(null, colours),
    getGenderPalette: categories.genderPalette.bind(null, colours),
    getSentimentPalette: categories.sentimentPalette.bind(null, colours),
    getPoliticalPalette: categories.politicalPalette.bind(null, colours),
    getOrdinalCategoricalPalette: ramps.ordinalPalette.bind(null, colours),
    getSequentialSteppedPalette: ramps.sequentialPalette.bind(null, colours),
    getSequentialContinuousPaletteInterpolator: ramps.sequentialInterpolator.bind(null, colours),
    getDivergentSteppedPalette: ramps.divergentPalette.bind(null, colours),
    getDivergentContinuousPaletteInterpolator: ramps.divergentInterpolator.bind(null, colours),
    getNamedColour: namedColour.bind(null, colours),
    getColourName: colourName.bind(null, colours),
    getLabelColour: labelColour.bind(null, colours),
  };
}
