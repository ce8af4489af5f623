import { expectTypeOf, test } from 'vitest';
import {
  ColourMode,
  DivergentPalette,
  OrdinalPalette,
  getDefaultCategoricalPalette,
  getDivergentSteppedPalette,
  createCanvasPattern,
  getLabelColour,
  getSeriesStyles,
  getTextColour,
  getNamedColour,
  getOrdinalCategoricalPalette,
} from '../src/index';

test('modes are constants or names', () => {
  expectTypeOf(ColourMode.Dark).toEqualTypeOf<ColourMode.Dark>();
  expectTypeOf(getDefaultCategoricalPalette(3, 'dark')).toEqualTypeOf<string[]>();
  // @ts-expect-error: no such mode
  getDefaultCategoricalPalette(3, 'night');
});

test('variants and names are checked', () => {
  getOrdinalCategoricalPalette(3, OrdinalPalette.Red satisfies OrdinalPalette.Red);
  getDivergentSteppedPalette(3, DivergentPalette.RedViolet);
  getNamedColour('d-violet-10-d');
  // @ts-expect-error: dark blue is a light-mode colour
  getNamedColour('darkblue-d');
  // @ts-expect-error: no such pair
  getDivergentSteppedPalette(3, ['red', 'green']);
});

test('a canvas pattern has the type that its context makes', () => {
  const context = {} as CanvasRenderingContext2D;
  expectTypeOf(createCanvasPattern(context, getSeriesStyles(1)[0]!)).toEqualTypeOf<CanvasPattern>();
});

test('getLabelColour and getTextColour can be the callback of map', () => {
  expectTypeOf(['#fff'].map(getTextColour)).toEqualTypeOf<string[]>();
  expectTypeOf(['#fff'].map(getLabelColour)).toEqualTypeOf<string[]>();
});
