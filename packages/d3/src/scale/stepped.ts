import { SequentialPalette } from '@huewright/tokens';
import type { ScaleQuantile, ScaleQuantize, ScaleThreshold } from 'd3-scale';
import { rising } from '../breaks/breaks';
import { tidy } from '../breaks/roundest';
import { quantileBreaks, sharesOf } from '../breaks/sorted';
import type { Cell, TakesCells } from '../column/cell';
import { cellsOf, readingOf, readQuantities, type ColumnOptions } from '../column/column';
import { kindOfColumn, type Cells } from '../column/kind';
import type { Facts } from '../describe/facts';
import { checkOptions, choose } from '../options';
import { refuseBareStops, refuseMiddle } from '../ramps/choose-ramp';
import { steppedColours } from '../ramps/class-colours';
import { missingColour, plainGrey } from '../ramps/greys';
import { checkMode, type ScaleMode, type ScalePalette } from '../ramps/ramp';
import { classedScale, type ClassedScale, type Cutting } from './classed';
import { checkDomain, readDomain, readMiddle, refuseDomain, type ReadsCells } from './quantitative';
import { tickMethods } from './ticks';

interface StepsRequest {
  values: Iterable<unknown>;
  steps: number;
  middle: unknown;
  unknown: string;
  /** Whether the palette can have a middle. */
  diverges: boolean;
  coloursOf(breaks: number[], middle?: number): string[];
  /** The most steps that the palette has. */
  most: number;
  /** What the options say of the cells. */
  facts: Facts;
}

function checkSteps(count: number, { most }: StepsRequest): void {
  if (!Number.isInteger(count) || count < 2 || count > most)
    throw new RangeError(
      `The number of steps (one more than of thresholds) must be a whole number from 2 to ${most}; got ${count}.`,
    );
}

/** Equal widths from end to end, or on each side of a middle, which has half of the steps. */
function equalBreaks(domain: readonly number[], steps: number): number[] {
  const [least = 0, second = least, most = second] = domain;
  const size = Math.max(Math.abs(least), Math.abs(most));
  const breaks = sharesOf(steps).map((share, i) => {
    if (domain.length === 2) return ((i + 1) * most + (steps - 1 - i) * least) / steps;
    return second + (share < 0.5 ? second - least : most - second) * (2 * share - 1);
  });
  const tidied = breaks.map((value) => (value === second ? value : tidy(value, size)));
  return rising(tidied).filter((value) => value > least);
}

function quantize(request: StepsRequest): ClassedScale {
  const { steps, unknown, coloursOf } = request;
  checkSteps(steps, request);

  function withMiddle(cells: Iterable<unknown>, known: Facts): [number[], Facts] {
    const [given, facts] = readDomain(cells, known);
    const [least = NaN, second = NaN, most = second] = given;
    if (least > most) refuseDomain('[least, most]', given);
    const middle = given.length === 3 && request.diverges ? second : facts.middle;
    if (middle === undefined) return [[least, second], facts];
    return [[Math.min(least, middle), middle, Math.max(most, middle)], { ...facts, middle }];
  }

  const values = Array.from(request.values);
  const [given, known] = checkDomain(values, request.diverges ? [2, 3] : [2], request.facts);
  const middle = readMiddle(request.middle, known);
  if (given.length === 3 && middle !== undefined && middle !== given[1])
    refuseDomain(`[least, most], or have the middle ${middle} as its own`, values);

  const [domain, facts] = withMiddle(values, { ...known, middle });
  const cutting: Cutting = {
    coloursOf,
    breaksOf: equalBreaks,
    extend: (scale, thresholds) => ({ thresholds, ...tickMethods(scale) }),
    readDomain: withMiddle,
  };
  return classedScale(cutting, { domain, steps, unknown, facts });
}

/** With neither `missing` nor `locale`, a word such as "withheld" is missing. Text with a digit is not. */
function withoutWords(cells: Cells): Cells {
  const isWord = (cell: unknown): boolean =>
    typeof cell === 'boolean' || (typeof cell === 'string' && !/\p{Nd}/u.test(cell));
  const hasWords = Array.prototype.some.call(cells, isWord);
  return hasWords ? Array.from(cells).filter((cell) => !isWord(cell)) : cells;
}

function readData(column: Iterable<unknown>, known: Facts): [number[], Facts] {
  const cells = cellsOf(column);
  const { missing, notation } = known.reading;
  const examples = missing || notation ? cells : withoutWords(cells);
  const kind = kindOfColumn(cells, examples, { missing, notation });
  const { values, facts } = readQuantities(column, cells, kind, { missing, notation });
  if (values.length === 0)
    refuseDomain('data with at least one number', Array.from(cells).slice(0, 9));
  const sorted = new Array<number>(values.length);
  values.sort().forEach((value, i) => (sorted[i] = value));
  return [sorted, { ...facts, middle: known.middle }];
}

function quantile(request: StepsRequest): ClassedScale {
  const { steps, unknown, coloursOf } = request;
  checkSteps(steps, request);
  const [domain, facts] = readData(request.values, request.facts);
  const middle = readMiddle(request.middle, facts);
  const cutting: Cutting = {
    coloursOf,
    breaksOf: (sorted, count) => quantileBreaks(sorted, sharesOf(count)),
    extend: (_, quantiles) => ({ quantiles }),
    readDomain: readData,
  };
  return classedScale(cutting, { domain, steps, unknown, facts: { ...facts, middle } });
}

/** d3's threshold scale gives dates back as dates. */
function readKeepingDates([...cells]: Iterable<unknown>, known: Facts): [number[], Facts] {
  const [numbers, facts] = readDomain(cells, known);
  return [cells.map((cell, i) => (cell instanceof Date ? cell : numbers[i]) as number), facts];
}

function threshold(request: StepsRequest): ClassedScale {
  const { unknown, coloursOf } = request;
  const cells = Array.from(request.values);
  const [domain, facts] = readDomain(cells, request.facts);
  if (!domain.every((value, i) => Number.isFinite(value) && value > (domain[i - 1] ?? -Infinity)))
    refuseDomain('rising numbers', cells);
  checkSteps(domain.length + 1, request);
  const middle = readMiddle(request.middle, facts);
  const state = { domain, unknown, facts: { ...facts, middle } };
  if (middle !== undefined) return classedScale({ coloursOf }, state);
  // With no middle to follow, the colours stay when the domain changes, as they do in d3.
  const cutting = { coloursOf, readDomain: readKeepingDates };
  return classedScale(cutting, { ...state, own: coloursOf(domain) }).domain(cells as number[]);
}

export interface SteppedOptions extends ColumnOptions {
  /** The number of colours: up to 11 for one hue, else 21. The default is 5. */
  steps?: number;
  /** Where a diverging palette changes hue. No value takes the hue of the other side. */
  middle?: Cell;
  /** The colour of missing values. The default is the mode's grey, unless that is a colour in use. */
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
  palette: ScalePalette,
  mode: ScaleMode,
  domain: readonly [Cell, Cell] | readonly [Cell, Cell, Cell],
  options?: SteppedOptions & { type?: 'quantize' },
): ScaleQuantize<string> & TakesCells & ReadsCells;
/** Steps that each hold an equal share of the values. Tied breaks merge. */
export function createSteppedScale(
  palette: ScalePalette,
  mode: ScaleMode,
  values: Iterable<Cell>,
  options: SteppedOptions & { type: 'quantile' },
): ScaleQuantile<string> & TakesCells & ReadsCells;
/** Steps that change at the given, rising thresholds. */
export function createSteppedScale(
  palette: ScalePalette,
  mode: ScaleMode,
  thresholds: Iterable<Cell>,
  options: Omit<SteppedOptions, 'steps'> & { type: 'threshold' },
): ScaleThreshold<number, string> & TakesCells & ReadsCells;
export function createSteppedScale(
  palette: ScalePalette,
  mode: ScaleMode,
  values: Iterable<Cell>,
  options: SteppedOptions & { type?: 'quantize' | 'quantile' | 'threshold' } = {},
): SteppedScale {
  refuseBareStops(palette);
  checkOptions(options, ['type', 'steps', 'middle', 'unknown', 'missing', 'locale']);
  checkMode(mode);
  const { type = 'quantize', steps = 5, middle, unknown = plainGrey(mode) } = options;
  if (typeof values !== 'object' || !values?.[Symbol.iterator])
    refuseDomain('an array or another iterable', values);
  const diverges = typeof palette !== 'string';
  if (middle !== undefined && !diverges) refuseMiddle(palette);

  const isOneHue = Object.values<unknown>(SequentialPalette).includes(palette);
  const make = choose('type', { quantize, quantile, threshold }, type);
  const scale = make({
    values,
    steps,
    middle,
    unknown,
    diverges,
    coloursOf: (breaks, at) => steppedColours(palette, mode, breaks, at),
    most: isOneHue ? 11 : 21,
    facts: { reading: readingOf(options) },
  });
  // The built-in ramps keep clear of the grey.
  const isBuiltIn = typeof palette === 'string' || Array.isArray(palette);
  if (!isBuiltIn && options.unknown === undefined)
    scale.unknown(missingColour(mode, scale.range()));
  return scale;
}
