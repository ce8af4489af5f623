import type { ScaleDiverging, ScaleQuantile, ScaleSequential } from 'd3-scale';
import { expectTypeOf, test } from 'vitest';
import {
  createCategoricalScale,
  createContinuousScale,
  createSteppedScale,
  DivergentPalette,
  legend,
  SequentialPalette,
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
  expectTypeOf(createSteppedScale('red', 'l', [1, 2, 3], { type: 'quantile' })).toEqualTypeOf<
    ScaleQuantile<string>
  >();
});

test('a legend formats what its scale takes', () => {
  legend(createCategoricalScale([new Date()]), { format: (key) => key.toISOString() });
  legend(createContinuousScale('red', 'l', [0, 1]), { format: (value) => value.toFixed(1) });
  legend(createSteppedScale('red', 'l', [0], { type: 'threshold' }));
});
