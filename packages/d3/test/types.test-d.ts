import type { ScaleDiverging, ScaleQuantile, ScaleSequential } from 'd3-scale';
import { expectTypeOf, test } from 'vitest';
import {
  createCategoricalScale,
  createColourScale,
  createContinuousScale,
  createSteppedScale,
  DivergentPalette,
  legend,
  SequentialPalette,
  type ColourScale,
} from '../src/index';

test('the palette decides the kind of scale and the length of the domain', () => {
  expectTypeOf(createContinuousScale(SequentialPalette.Red, 'light', [0, 1])).toExtend<
    ScaleSequential<string>
  >();
  expectTypeOf(createContinuousScale(DivergentPalette.RedBlue, 'd', [0, 1, 2])).toExtend<
    ScaleDiverging<string>
  >();
  // @ts-expect-error: a sequential domain has two ends
  createContinuousScale(SequentialPalette.Red, 'light', [0, 1, 2]);
  // @ts-expect-error: a divergent domain has a middle
  createContinuousScale(DivergentPalette.RedBlue, 'light', [0, 1]);
});

test('a continuous scale and its copies have ticks', () => {
  expectTypeOf(createContinuousScale('red', 'l', [0, 1]).copy().nice().ticks(5)).toEqualTypeOf<
    number[]
  >();
});

test('the type decides the kind of stepped scale', () => {
  expectTypeOf(createSteppedScale('red', 'l', [1, 2, 3], { type: 'quantile' })).toExtend<
    ScaleQuantile<string>
  >();
});

test('a legend formats what its scale takes', () => {
  legend(createCategoricalScale([new Date()]), { format: (key) => key.toISOString() });
  legend(createContinuousScale('red', 'l', [0, 1]), { format: (value) => value.toFixed(1) });
  legend(createSteppedScale('red', 'l', [0], { type: 'threshold' }));
});

test('extents, dates, missing values and a union of palettes are accepted', () => {
  const extent = [0, 1] as [number, number] | [undefined, undefined];
  expectTypeOf(createContinuousScale('red', 'l', extent)(null)).toBeString();
  expectTypeOf(createSteppedScale('red', 'l', extent).copy()(undefined)).toBeString();
  expectTypeOf(
    createContinuousScale('red', 'l', [new Date(), new Date()])(new Date()),
  ).toBeString();
  expectTypeOf(createCategoricalScale(['a', null])(null)).toBeString();

  const palette = 'red' as SequentialPalette | DivergentPalette;
  const domain = [0, 1] as [number, number] | [number, number, number];
  expectTypeOf(createContinuousScale(palette, 'l', domain)(1)).toBeString();
  expectTypeOf(createContinuousScale(palette, 'l', [0, 1]).ticks()).toEqualTypeOf<number[]>();
});

test('the values and the options decide the kind of colour scale', () => {
  expectTypeOf(createColourScale([1, null], { type: 'log' }).ticks()).toEqualTypeOf<number[]>();
  expectTypeOf(createColourScale(['1'], { classes: 3 }).domain()).toEqualTypeOf<number[]>();
  expectTypeOf(createColourScale(['a', null], { top: 3 }).domain()).toEqualTypeOf<string[]>();
  expectTypeOf(createColourScale(['1', undefined])).toEqualTypeOf<ColourScale>();
  legend(createColourScale(['1', undefined]));
  // @ts-expect-error: there is no such method
  createColourScale([1], { method: 'jenks' });
});
