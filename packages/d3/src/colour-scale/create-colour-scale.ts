import type { CategoricalScale, Key } from '../categories';
import type { ContinuousScale } from '../continuous';
import { checkOptions } from '../options';
import { cellsOf, readQuantities } from '../values/column';
import { kindOfColumn } from '../values/kind';
import { isByKey } from './category-colours';
import { scaleOfCategories } from './of-categories';
import { scaleOfQuantities, type ClassedScale } from './of-quantities';
import {
  checkMode,
  checkTypes,
  FOR_ALL,
  FOR_CATEGORIES,
  FOR_CLASSES,
  FOR_RAMPS,
  refuseGiven,
  type ColourScaleOptions,
} from './options';

/** What every kind of scale has. Only the data can tell which kind a column of text gives. */
export interface ColourScale {
  (value: unknown): string;
  domain(): unknown[];
  domain(values: Iterable<unknown>): this;
  range(): string[];
  range(colours: Iterable<string>): this;
  unknown(): string;
  unknown(colour: string): this;
  copy(): this;
}

type Having<Name extends keyof ColourScaleOptions> = Name extends unknown
  ? ColourScaleOptions & Required<Pick<ColourScaleOptions, Name>>
  : never;

type Without<Name extends keyof ColourScaleOptions> = Omit<ColourScaleOptions, Name> &
  Partial<Record<Name, undefined>>;

const isCategoricalPalette = ({ palette }: ColourScaleOptions): boolean =>
  palette === 'categorical' || palette === 'extended';

function checkForCategories(options: ColourScaleOptions, example: unknown): void {
  const reason = `is for numbers and dates, but the values are categories such as "${String(example)}"`;
  refuseGiven(options, [...FOR_RAMPS, ...FOR_CLASSES], reason);
  if (!isCategoricalPalette(options)) refuseGiven(options, ['palette'], `${reason}. Use "colours"`);
  if (options.type !== 'categorical') refuseGiven(options, ['type'], reason);
  if (isByKey(options.colours) && options.reverse)
    refuseGiven(options, ['reverse'], 'has no use when the colours are given by key');
}

/**
 * A d3 colour scale for a column of data, as a CSV parser, Arrow or DuckDB gives it. Numbers and
 * dates give a continuous scale, or classes if you ask for them, and text gives a categorical one.
 * Missing values take the `unknown` colour and never move a break.
 * @example
 * import { createColourScale } from 'huewright/d3';
 *
 * const colour = createColourScale(['1', '2', '', '48', '52', 'NA', '900'], { classes: 3 });
 * colour.domain(); // => [30, 500]
 */
export function createColourScale(
  values: Iterable<unknown>,
  options: Having<'classes' | 'method' | 'thresholds'> | (ColourScaleOptions & { zero: true }),
): ClassedScale;
export function createColourScale<K extends Key>(
  values: Iterable<K | null | undefined>,
  options: Having<'colours' | 'top'> | (ColourScaleOptions & { type: 'categorical' }),
): CategoricalScale<K | string>;
export function createColourScale(
  values: Iterable<number | bigint | Date | null | undefined>,
  options?: Without<'classes' | 'method' | 'thresholds' | 'zero' | 'colours' | 'top'>,
): ContinuousScale;
export function createColourScale(
  values: Iterable<unknown>,
  options?: ColourScaleOptions,
): ColourScale;
export function createColourScale(
  values: Iterable<unknown>,
  options: ColourScaleOptions = {},
): unknown {
  checkOptions(options, [...FOR_ALL, ...FOR_RAMPS, ...FOR_CLASSES, ...FOR_CATEGORIES]);
  checkTypes(options);
  checkMode(options.mode);
  const cells = cellsOf(values);
  const isToldCategories =
    options.type === 'categorical' || isCategoricalPalette(options) || isByKey(options.colours);
  const kind = isToldCategories ? 'text' : kindOfColumn(cells);

  if (kind === 'text' || (kind === undefined && (options.top ?? options.colours) !== undefined)) {
    checkForCategories(options, Array.from(cells).find(Boolean));
    return scaleOfCategories(cells, options);
  }
  refuseGiven(
    options,
    FOR_CATEGORIES,
    'is for categories. Pass { type: "categorical" } if these values are, or give a ramp as { palette: { stops } }',
  );
  return scaleOfQuantities(readQuantities(values, cells, kind), options);
}
