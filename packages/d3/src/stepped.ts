import type { ColourMode } from '@huewright/tokens';
import type { ScaleQuantile, ScaleQuantize, ScaleThreshold } from 'd3-scale';
import { checkSteps, steppedColours } from './classes/stepped-colours';
import { quantile, quantize, threshold } from './classes/steppings';
import { refuseDomain } from './domain';
import { checkOptions, choose } from './options';
import { greyOf, refuseBareStops, refuseMiddle, type Ramp } from './ramps/ramp';
import type { Cell, TakesCells } from './values/to-number';

export interface SteppedOptions {
  /** The number of colours: up to 11 for a sequential palette, else 21. The default is 5. */
  steps?: number;
  /** Where a divergent palette changes hue. No value takes the hue of the other side. */
  middle?: Cell;
  /** The colour of missing values. The default is the mode's grey. */
  unknown?: string;
}

export type SteppedScale =
  ScaleQuantize<string> | ScaleQuantile<string> | ScaleThreshold<number, string>;

/**
 * Steps of equal width between `[least, most]`, or on each side of `[least, middle, most]`.
 * @example
 * import { createSteppedScale } from 'huewright/d3';
 *
 * createSteppedScale('blue', 'light', [0, 100], { steps: 4 }).thresholds(); // => [25, 50, 75]
 */
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  domain: readonly [Cell, Cell] | readonly [Cell, Cell, Cell],
  options?: SteppedOptions & { type?: 'quantize' },
): ScaleQuantize<string> & TakesCells;
/** Steps that each hold an equal share of the values. Tied breaks merge. */
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  values: Iterable<Cell>,
  options: SteppedOptions & { type: 'quantile' },
): ScaleQuantile<string> & TakesCells;
/** Steps that change at the given, rising thresholds. */
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  thresholds: Iterable<Cell>,
  options: Omit<SteppedOptions, 'steps'> & { type: 'threshold' },
): ScaleThreshold<number, string> & TakesCells;
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  values: Iterable<Cell>,
  options: SteppedOptions & { type?: 'quantize' | 'quantile' | 'threshold' } = {},
): SteppedScale {
  refuseBareStops(palette);
  checkOptions(options, ['type', 'steps', 'middle', 'unknown']);
  const { type = 'quantize', steps = 5, middle, unknown = greyOf(mode) } = options;
  if (typeof values !== 'object' || !values?.[Symbol.iterator])
    refuseDomain('an array or another iterable', values);
  const diverges = typeof palette !== 'string';
  if (middle !== undefined && !diverges) refuseMiddle(palette);

  const make = choose('type', { quantize, quantile, threshold }, type);
  return make({
    values,
    steps,
    middle,
    unknown,
    diverges,
    coloursOf: (breaks, at) => steppedColours(palette, mode, breaks, at),
    checkSteps: (count) => checkSteps(palette, count),
  });
}
