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
import { adopt } from './adopt';
import { checkDomain, refuseDomain } from './domain';
import type { Facts } from './facts';
import { linearShortcut, mend } from './mend';
import { checkOptions, choose } from './options';
import {
  greyOf,
  isCustom,
  isDivergent,
  refuseBareStops,
  toInterpolator,
  type CustomRamp,
  type Ramp,
} from './ramps/ramp';
import type { Cell, TakesCells } from './values/to-number';

export interface ContinuousOptions {
  /** How values are spread along the ramp. The default is `linear`. */
  type?: 'linear' | 'log' | 'sqrt' | 'symlog';
  /** The colour of missing values. The default is the mode's grey. */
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

export type ContinuousScale = (SequentialScale | DivergingScale) & TakesCells;

type Two = readonly [start: Cell, end: Cell];
type Three = readonly [start: Cell, middle: Cell, end: Cell];

/** The domains that suit a palette. For a union of palettes, any of theirs. */
export type DomainOf<Palette extends Ramp> = Palette extends SequentialPalette
  ? Two
  : Palette extends DivergentPalette
    ? Three
    : Two | Three;

type Maker = (domain: number[], interpolator: Interpolator) => ScaleSequential<string>;

/** A sequential scale for two numbers, and a diverging one for three. */
export function continuousScale(
  interpolator: Interpolator,
  domain: number[],
  { type = 'linear', unknown }: ContinuousOptions,
  facts: Facts,
): ContinuousScale {
  const makers = {
    linear: [scaleSequential, scaleDiverging],
    log: [scaleSequentialLog, scaleDivergingLog],
    sqrt: [scaleSequentialSqrt, scaleDivergingSqrt],
    symlog: [scaleSequentialSymlog, scaleDivergingSymlog],
  };
  const make = choose('type', makers, type)[domain.length - 2] as unknown as Maker;
  if (type === 'log' && !domain.every((value) => value > 0) && !domain.every((value) => value < 0))
    refuseDomain('all above zero or all below it for a log scale (symlog takes any)', domain);
  const scale = make(domain, interpolator);
  scale.unknown(unknown);
  const isPlain = type === 'linear' && domain.length === 2;
  return adopt(scale, facts, { mend: isPlain ? linearShortcut : mend }) as ContinuousScale;
}

/**
 * A d3 sequential scale from `[start, end]`.
 * @example
 * import { createContinuousScale } from 'huewright/d3';
 *
 * createContinuousScale({ stops: ['white', 'navy'] }, 'light', [0, 10])(5); // => 'rgb(128, 128, 192)'
 */
export function createContinuousScale(
  palette: SequentialPalette | CustomRamp,
  mode: ColourMode,
  domain: Two,
  options?: ContinuousOptions,
): SequentialScale & TakesCells;
/** A d3 diverging scale from `[start, middle, end]`. */
export function createContinuousScale(
  palette: DivergentPalette | CustomRamp,
  mode: ColourMode,
  domain: Three,
  options?: ContinuousOptions,
): DivergingScale & TakesCells;
/** A sequential or a diverging scale, for a palette that is chosen as the program runs. */
export function createContinuousScale<Palette extends Ramp>(
  palette: Palette,
  mode: ColourMode,
  domain: DomainOf<Palette>,
  options?: ContinuousOptions,
): ContinuousScale;
export function createContinuousScale(
  palette: Ramp,
  mode: ColourMode,
  domain: readonly Cell[],
  options: ContinuousOptions = {},
): ContinuousScale {
  refuseBareStops(palette);
  checkOptions(options, ['type', 'unknown']);
  const { type, unknown = greyOf(mode) } = options;
  const interpolator = toInterpolator(palette, mode);
  const lengths: (2 | 3)[] = isCustom(palette) ? [2, 3] : [isDivergent(palette) ? 3 : 2];
  const [numbers, facts] = checkDomain(domain, lengths);
  const scale = continuousScale(interpolator, numbers, { type, unknown }, facts);
  // Our own ramps hold their ends; another's may run on past them.
  return scale.clamp(typeof palette === 'function');
}
