import type { ScaleThreshold } from 'd3-scale';
import { aroundZero, findBreaks, rising } from '../breaks/breaks';
import { METHODS } from '../breaks/methods';
import { roundBreaks } from '../breaks/round';
import { countUpTo } from '../breaks/sorted';
import { datesIn, toNumber, type TakesCells } from '../column/cell';
import { cellsOf, type Quantities } from '../column/column';
import type { Facts } from '../describe/facts';
import { choose } from '../options';
import { spreadIndices } from '../ramps/class-colours';
import { checkWholeNumber, refuseGiven, type ColourScaleOptions } from './options';
import { accessor, quantitativeScale } from './quantitative';
import type { Live, ReadsCells, ScaleKind, State } from './quantitative';
import { curvesFor, findSpan, reaching } from './span';

/** A d3 threshold scale: `domain()` is the breaks, and `range()` the colours of the classes. */
export type ClassedScale = ScaleThreshold<number, string> & TakesCells & ReadsCells;

/** How a scale gets its classes from its domain. */
export interface Cutting extends Pick<ScaleKind<Steps>, 'readDomain'> {
  coloursOf(breaks: number[], middle?: number): string[];
  /** For a quantize or a quantile scale. Without it, the domain is the breaks. */
  breaksOf?(domain: readonly number[], steps: number): number[];
  /** The methods that only d3's scale of this kind has. */
  extend?(scale: Live<Steps>['scale'], breaks: () => number[]): object;
}

interface Start extends State {
  /** How many classes `breaksOf` is asked for. Ties may leave fewer. */
  steps?: number;
  /** The colours that were set with `range()`. */
  own?: readonly string[];
}

interface Steps extends Start {
  breaks: readonly number[];
  colours: readonly string[];
}

function colourBy({ breaks, colours }: Steps): (value: number) => string | undefined {
  const limits = breaks.slice(0, colours.length - 1).map(Number);
  return (value) => colours[countUpTo(limits, value)];
}

/**
 * A scale with the methods of d3's threshold scale, or of its quantize or quantile scale, which cannot
 * merge tied breaks. Its colours follow its breaks, so that each side of a middle keeps its hue when
 * the domain changes.
 */
export function classedScale(cutting: Cutting, start: Start): ClassedScale {
  const { coloursOf, breaksOf, extend, readDomain } = cutting;

  function settle(state: Steps): Steps {
    const { domain, steps = 0, own, facts } = state;
    const breaks = breaksOf?.(domain, steps) ?? [...domain];
    if (!own) return { ...state, breaks, colours: coloursOf(breaks, facts.middle) };
    if (!breaksOf) return { ...state, breaks, colours: own };
    const places = spreadIndices(breaks.length + 1, own.length);
    return { ...state, breaks, colours: places.map((i) => own[i] as string) };
  }

  function methods({ scale, now, change }: Live<Steps>): object {
    function setRange([...own]: Iterable<string>): unknown {
      const { colours, steps } = now();
      return change({ own, steps: own.length === colours.length ? steps : own.length });
    }

    function invertExtent(colour: string): (number | undefined)[] {
      const { breaks, colours, domain } = now();
      const i = colours.indexOf(colour);
      if (!breaksOf) return [breaks[i - 1], breaks[i]];
      return i < 0 ? [NaN, NaN] : [breaks[i - 1] ?? domain[0], breaks[i] ?? domain.at(-1)];
    }

    const range = accessor(() => [...now().colours], setRange);
    return { range, invertExtent, ...extend?.(scale, () => [...now().breaks]) };
  }

  return quantitativeScale(
    { settle, colourBy, methods, readDomain },
    start as Steps,
  ) as ClassedScale;
}

const MOST_CLASSES = 32;

function givenBreaks(
  { facts }: Quantities,
  thresholds: Iterable<unknown>,
  options: ColourScaleOptions,
): [number[], Facts] {
  const unused = ['classes', 'method', 'clip', 'domain', 'type', 'round'] as const;
  refuseGiven(options, unused, 'has no use when "thresholds" gives the breaks');
  const cells = typeof thresholds === 'object' ? Array.from(cellsOf(thresholds)) : [];
  const dates = facts.reading.dates ?? datesIn(cells, facts.reading);
  const reading = { ...facts.reading, dates };
  const breaks = cells.map((cell) => toNumber(cell, reading));
  const isInOrder = breaks.every(
    (value, i) => Number.isFinite(value) && value >= (breaks[i - 1] ?? value),
  );
  if (breaks.length === 0 || !isInOrder)
    throw new RangeError(
      `The option "thresholds" must be a list of rising numbers or dates; got ${cells.length > 0 ? `[${cells.join(', ')}]` : JSON.stringify(thresholds)}.`,
    );
  if (dates && !facts.reading.dates && facts.extent)
    throw new RangeError('The thresholds are dates, but the column holds numbers.');
  if (!options.zero) return [rising(breaks), { ...facts, reading }];

  const span = facts.extent ?? [0, 0];
  const all = rising([...breaks, ...aroundZero()]);
  const hasNegatives = span[0] < 0 || breaks.some((value) => value < 0);
  return [all.slice(hasNegatives ? 0 : 1), { ...facts, edges: reaching(span, 0) }];
}

/** The breaks that the options ask for, and what is then known of the scale. */
export function chooseBreaks(column: Quantities, options: ColourScaleOptions): [number[], Facts] {
  const { facts } = column;
  const { dates } = facts.reading;
  const { classes = 5, zero = false, symmetric = true, thresholds, palette } = options;
  const { method = palette === 'cyclic' ? 'equal' : 'natural' } = options;
  if (dates) refuseGiven(options, ['zero'], 'is for numbers, and the column holds dates');
  if (thresholds !== undefined) return givenBreaks(column, thresholds, options);
  checkWholeNumber('classes', classes, 1, MOST_CLASSES);

  const range = findSpan(column, options);
  const [least, most] = range;
  const curves = method === 'log' && options.type === 'log' ? undefined : curvesFor(options, range);
  if (curves && (method === 'pretty' || method === 'log'))
    refuseGiven(options, ['type'], `has no use with the method "${method}"`);

  // Outliers count as the end that they lie beyond. Zero is left for its own class to find.
  const clamp = (value: number): number =>
    zero && value === 0 ? 0 : Math.max(least, Math.min(most, value));
  const isClipped = !facts.extent || facts.extent[0] < least || facts.extent[1] > most;
  // Charts that share a domain must share their breaks, if the method does not need the data.
  const isShared = options.domain !== undefined && (method === 'equal' || method === 'pretty');
  const values = isShared ? new Float64Array() : column.values;
  const sorted = (isClipped ? values.map(clamp) : values).sort();
  const known = { dates, integers: !isShared && facts.integers };
  const sample = { sorted, range, curves, facts: known };
  const classing = {
    method: choose('method', METHODS, method),
    count: classes,
    middle: facts.middle,
    symmetric,
    zero,
  };
  const found = findBreaks(sample, classing);
  const breaks = options.round ? roundBreaks(found, sample, classing) : found;
  return [breaks, { ...facts, edges: zero ? reaching(range, 0) : range }];
}
