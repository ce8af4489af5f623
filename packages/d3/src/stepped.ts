import {
  getDivergentSteppedPalette,
  getSequentialSteppedPalette,
  type ColourMode,
} from '@huewright/tokens';
import {
  scaleQuantile,
  scaleQuantize,
  scaleThreshold,
  type ScaleQuantile,
  type ScaleQuantize,
  type ScaleThreshold,
} from 'd3-scale';
import { checkDomain, isFiniteValue, refuseDomain } from './domain';
import { checkOptions, choose } from './options';
import { greyOf, isCustom, isDivergent, refuseBareStops, toInterpolator, type Ramp } from './ramp';

export interface SteppedOptions {
  /** The number of colours: up to 11 for a sequential palette, else 21. The default is 5. */
  steps?: number;
  /** The colour of NaN and missing values. The default is the mode's grey. */
  unknown?: string;
}

export type SteppedScale =
  ScaleQuantize<string> | ScaleQuantile<string> | ScaleThreshold<number, string>;

function steppedColours(palette: Ramp, mode: ColourMode, count: number): string[] {
  const most = typeof palette === 'string' ? 11 : 21;
  if (!Number.isInteger(count) || count < 2 || count > most)
    throw new RangeError(
      `The number of steps (one more than of thresholds) must be a whole number from 2 to ${most}; got ${count}.`,
    );
  if (isCustom(palette)) {
    const interpolator = toInterpolator(palette, mode);
    return Array.from({ length: count }, (_, i) => interpolator(i / (count - 1)));
  }
  if (!isDivergent(palette))
    return getSequentialSteppedPalette(Math.max(2, count - 1), palette, mode).slice(-count);

  // An even count has a boundary in the middle, so it leaves the neutral colour out.
  const side = Math.floor(count / 2);
  return getDivergentSteppedPalette(side, palette, mode).filter((_, i) => count % 2 || i !== side);
}

/** Steps of equal width between `[least, most]`. */
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  domain: readonly [number, number],
  options?: SteppedOptions & { type?: 'quantize' },
): ScaleQuantize<string>;
/** Steps that each hold an equal share of the values. */
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  values: Iterable<number | null | undefined>,
  options: SteppedOptions & { type: 'quantile' },
): ScaleQuantile<string>;
/** Steps that change at the given, rising thresholds. */
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  thresholds: Iterable<number>,
  options: Omit<SteppedOptions, 'steps'> & { type: 'threshold' },
): ScaleThreshold<number, string>;
export function createSteppedScale(
  palette: Ramp,
  mode: ColourMode,
  domain: Iterable<number | null | undefined>,
  options: SteppedOptions & { type?: 'quantize' | 'quantile' | 'threshold' } = {},
): SteppedScale {
  refuseBareStops(palette);
  checkOptions(options, ['type', 'steps', 'unknown']);
  const { type = 'quantize', steps = 5, unknown = greyOf(mode) } = options;
  if (typeof domain !== 'object' || !domain?.[Symbol.iterator])
    refuseDomain('an array or another iterable', domain);
  const values = Array.from(domain) as number[];
  const isRising = (): boolean =>
    values.every((value, i) => isFiniteValue(value) && (i === 0 || value > values[i - 1]!));

  const scales: Record<typeof type, () => SteppedScale> = {
    quantize() {
      checkDomain(values, [2]);
      if (values[0]! > values[1]!) refuseDomain('[least, most]', values);
      return scaleQuantize(values, steppedColours(palette, mode, steps));
    },
    quantile() {
      if (!values.some(isFiniteValue))
        refuseDomain('data with at least one number', values.slice(0, 9));
      return scaleQuantile(values, steppedColours(palette, mode, steps));
    },
    threshold() {
      if (!isRising()) refuseDomain('rising numbers', values);
      return scaleThreshold(values, steppedColours(palette, mode, values.length + 1));
    },
  };
  const scale = choose('type', scales, type)();
  (scale as ScaleQuantize<string>).unknown(unknown);
  return scale;
}
