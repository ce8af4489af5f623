import { readCategories, readColumn, readingOf } from '../column/column';
import type { Categories, Quantities } from '../column/column';
import { areSeasons, createKindTest } from '../column/kind';
import { checkOptions } from '../options';
import { chooseRamp, type ChosenRamp } from '../ramps/choose-ramp';
import { classColours } from '../ramps/class-colours';
import { missingBesideRamp, missingColour, plainGrey } from '../ramps/greys';
import { checkMode } from '../ramps/ramp';
import type { CategoricalScale, Key } from './categorical';
import { scaleOfCategories } from './categories';
import { isByKey, isCategoricalPalette, takesRamp } from './category-colours';
import { chooseBreaks, classedScale, type ClassedScale } from './classed';
import { continuousScale, type ContinuousScale } from './continuous';
import { checkTypes, firstGiven, refuseGiven } from './options';
import { FOR_ALL, FOR_CATEGORIES, FOR_CLASSES, FOR_RAMPS } from './options';
import type { ColourScaleOptions, Spread } from './options';
import { readMiddle } from './quantitative';
import { aroundMiddle, findSpan } from './span';

function findMiddle(
  { facts }: Quantities,
  { family }: ChosenRamp,
  options: ColourScaleOptions,
): number | undefined {
  const middle = readMiddle(options.middle, facts) ?? (family === 'divergent' ? 0 : undefined);
  if (middle === undefined) refuseGiven(options, ['symmetric'], 'is for a scale with a "middle"');
  else if (facts.reading.dates && options.middle === undefined)
    throw new RangeError('A diverging palette needs a "middle" when the values are dates.');
  else if (options.type === 'log' && !facts.extent?.some((value) => value * middle > 0))
    throw new RangeError(
      `A log scale cannot have its middle at ${middle}. Give a "middle" among the values, such as 1 for ratios, or use { type: "symlog" }.`,
    );
  return middle;
}

/** The continuous or classed scale of a column of numbers or dates. */
function scaleOfQuantities(
  column: Quantities,
  options: ColourScaleOptions,
): ContinuousScale | ClassedScale {
  const { mode, type, zero } = options;
  const ramp = chooseRamp(options);
  const middle = findMiddle(column, ramp, options);
  // The built-in ramps keep clear of the grey.
  const given = options.unknown ?? (ramp.family === 'own' ? undefined : plainGrey(mode));

  if (firstGiven(options, FOR_CLASSES)) {
    const facts = { ...column.facts, middle };
    const [domain, known] = chooseBreaks({ ...column, facts }, options);
    const coloursOf = (breaks: number[]): string[] => classColours(ramp, breaks, middle, options);
    const unknown = given ?? missingColour(mode, coloursOf(domain));
    return classedScale({ coloursOf }, { domain, unknown, facts: { ...known, zero } });
  }

  refuseGiven(options, ['round'], 'is for the breaks between "classes"');
  const span = findSpan(column, options);
  const unknown = given ?? missingBesideRamp(mode, ramp.interpolator);
  return continuousScale(
    ramp.interpolator,
    middle === undefined ? [...span] : aroundMiddle(span, middle, options),
    { type: type as Spread, unknown },
    { ...column.facts, cyclic: ramp.family === 'cyclic' },
  );
}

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
  /** The number, date or key that a cell was taken for, or `undefined` if it is missing. */
  read(cell: unknown): unknown;
}

type Having<Name extends keyof ColourScaleOptions> = Name extends unknown
  ? ColourScaleOptions & Required<Pick<ColourScaleOptions, Name>>
  : never;

type Without<Name extends keyof ColourScaleOptions> = Omit<ColourScaleOptions, Name> &
  Partial<Record<Name, undefined>>;

/** Whether the options alone show that the values are categories, even if some look like numbers. */
function asksForCategories(options: ColourScaleOptions): boolean {
  const { type, colours, order, domain } = options;
  if (type === 'categorical' || order || isCategoricalPalette(options) || isByKey(colours))
    return true;
  if (!Array.isArray(domain)) return false;
  const kindOf = createKindTest(domain, readingOf({ locale: options.locale }));
  const isText = (key: unknown): boolean =>
    typeof key === 'boolean' || (typeof key === 'string' && (kindOf(key) ?? 'text') === 'text');
  return areSeasons(domain) || domain.some(isText);
}

function checkForCategories(options: ColourScaleOptions, { tallies }: Categories): void {
  const [example] = tallies.keys();
  const reason = `is for numbers and dates, but the values are categories such as "${String(example)}"`;
  refuseGiven(
    options,
    [...FOR_RAMPS, ...FOR_CLASSES].filter((name) => name !== 'middle' && name !== 'marks'),
    reason,
  );
  if (takesRamp(options)) {
    if (!options.domain && !options.order)
      refuseGiven(
        options,
        ['palette', 'middle'],
        `${reason}. Use "colours", or put them in order with "domain" or "order"`,
      );
    refuseGiven(options, ['colours'], 'has no use when a ramp gives the colours');
  } else refuseGiven(options, ['marks'], 'is for a ramp. The categorical palettes suit any mark');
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
  options: Having<'colours' | 'top' | 'order'> | (ColourScaleOptions & { type: 'categorical' }),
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
  const ifEmpty = (options.top ?? options.colours) === undefined ? undefined : 'text';
  const column = asksForCategories(options)
    ? readCategories(values, options)
    : readColumn(values, options, ifEmpty);
  if ('tallies' in column) {
    checkForCategories(options, column);
    return scaleOfCategories(column, options);
  }
  refuseGiven(
    options,
    FOR_CATEGORIES,
    'is for categories. Pass { type: "categorical" } if these values are, or give a ramp as { palette: { stops } }',
  );
  return scaleOfQuantities(column, options);
}
