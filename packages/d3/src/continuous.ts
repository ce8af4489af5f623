import type {
  ColourMode,
  DivergentPalette,
  Interpolator,
  SequentialPalette,
} from '@huewright/tokens';
import {
  scaleDiverging,
  scaleDivergingLog,
  scaleDivergingSqrt,
  scaleDivergingSymlog,
  scaleSequential,
  scaleSequentialLog,
  scaleSequentialSqrt,
  scaleSequentialSymlog,
  type ScaleDiverging,
  type ScaleSequential,
} from 'd3-scale';
import { checkDomain, refuseDomain } from './domain';
import { checkOptions, choose } from './options';
import {
  greyOf,
  isCustom,
  isDivergent,
  refuseBareStops,
  toInterpolator,
  type CustomRamp,
  type Ramp,
} from './ramp';

export interface ContinuousOptions {
  /** How values are spread along the ramp. The default is `linear`. */
  type?: 'linear' | 'log' | 'sqrt' | 'symlog';
  /** The colour of NaN and `undefined`. The default is the mode's grey. */
  unknown?: string;
}

/** What d3's continuous colour scales have, but its type declarations leave out. */
export interface Ticks {
  ticks(count?: number): number[];
  tickFormat(count?: number, specifier?: string): (value: number) => string;
  nice(count?: number): this;
}

export interface SequentialScale extends ScaleSequential<string>, Ticks {}
export interface DivergingScale extends ScaleDiverging<string>, Ticks {}

interface ScaleMakers {
  sequential(domain: readonly number[], interpolator: Interpolator): ScaleSequential<string>;
  diverging(domain: readonly number[], interpolator: Interpolator): ScaleDiverging<string>;
}

/** A d3 sequential scale from `[start, end]`. */
export function createContinuousScale(
  palette: SequentialPalette | CustomRamp,
  mode: ColourMode,
  domain: readonly [number, number],
  options?: ContinuousOptions,
): SequentialScale;
/** A d3 diverging scale from `[start, middle, end]`. */
export function createContinuousScale(
  palette: DivergentPalette | CustomRamp,
  mode: ColourMode,
  domain: readonly [number, number, number],
  options?: ContinuousOptions,
): DivergingScale;
export function createContinuousScale(
  palette: Ramp,
  mode: ColourMode,
  domain: readonly number[],
  options: ContinuousOptions = {},
): SequentialScale | DivergingScale {
  refuseBareStops(palette);
  checkOptions(options, ['type', 'unknown']);
  const { type = 'linear', unknown = greyOf(mode) } = options;
  const interpolator = toInterpolator(palette, mode);
  checkDomain(domain, isCustom(palette) ? [2, 3] : [isDivergent(palette) ? 3 : 2]);
  if (type === 'log' && !domain.every((value) => value * domain[0]! > 0))
    refuseDomain('all above zero or all below it for a log scale (symlog takes any)', domain);

  const scales: Record<typeof type, ScaleMakers> = {
    linear: { sequential: scaleSequential<string>, diverging: scaleDiverging<string> },
    log: { sequential: scaleSequentialLog<string>, diverging: scaleDivergingLog<string> },
    sqrt: { sequential: scaleSequentialSqrt<string>, diverging: scaleDivergingSqrt<string> },
    symlog: { sequential: scaleSequentialSymlog<string>, diverging: scaleDivergingSymlog<string> },
  };
  const { sequential, diverging } = choose('type', scales, type);
  const scale =
    domain.length === 2 ? sequential(domain, interpolator) : diverging(domain, interpolator);
  (scale as ScaleSequential<string>).unknown(unknown);
  return scale as SequentialScale | DivergingScale;
}
