import type { Cell } from '../column/cell';
import { DAY, zoneOf, type DateZone } from '../column/dates';
import type {
  BivariateDescription,
  CategoricalDescription,
  ClassedDescription,
  Classes,
  ColourStop,
  ContinuousDescription,
  MarginDescription,
  ScaleClass,
  ScaleDescription,
  ScaleTransform,
} from './description';
import { factsOf, type Facts } from './facts';
import { segmentsOf, valueBetween } from './transform';

/** The parts of d3's scales that a description is read from. Each kind has only some of them. */
interface Readable {
  (value?: unknown): unknown;
  domain(): unknown[];
  domain(values: unknown[]): Readable;
  range(): unknown[];
  copy(): Readable;
  unknown?(): unknown;
  clamp?(): boolean;
  base?(): number;
  exponent?(): number;
  constant?(): number;
  ticks?(count: number): unknown[];
  thresholds?(): number[];
  quantiles?(): number[];
}

// So that a change to a description cannot reach its scale.
const copyOf = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data));

/** A break or a stop may fall on a code for missing, such as 0, and still has its colour. */
const colourOf = (scale: Readable, value: number): unknown =>
  (factsOf(scale).colourOf ?? scale)(value);

function asColour(output: unknown): string {
  // d3's colour objects spell themselves.
  if (typeof output === 'string' || (output instanceof Object && 'formatHex' in output))
    return String(output);
  throw new TypeError(`A colour scale must give colours; this one gives ${String(output)}.`);
}

const asUnknown = (output: unknown): string | undefined =>
  output == null || typeof output === 'symbol' ? undefined : asColour(output);

function describeMissing(
  scale: Readable,
): Pick<ScaleDescription, 'unknown' | 'missing' | 'missingTexts'> {
  const { missing = false, missingTexts = [] } = factsOf(scale);
  return { unknown: asUnknown(scale(undefined)), missing, missingTexts: [...missingTexts] };
}

// Puts a stop on every bend of a built-in ramp.
const STEPS = 240;

function transformOf(scale: Readable): ScaleTransform {
  if (scale.base) return { type: 'log', base: scale.base() };
  if (scale.constant) return { type: 'symlog', constant: scale.constant() };
  const exponent = scale.exponent?.() ?? 1;
  return exponent === 1 ? { type: 'linear' } : { type: 'pow', exponent };
}

/** d3's time and UTC scales differ only in where they put their ticks. */
function zoneOfTimeScale(scale: Readable): DateZone | undefined {
  if (!(scale.domain()[0] instanceof Date)) return undefined;
  const years = scale.copy().domain([Date.UTC(2020, 0, 9), Date.UTC(2021, 0, 9)]);
  return years.ticks?.(4).every((tick) => Number(tick) % DAY === 0) ? 'utc' : 'local';
}

function sampleStops(scale: Readable, domain: number[], transform: ScaleTransform): ColourStop[] {
  const stop = (value: number, at: number): ColourStop => ({
    value,
    at,
    colour: asColour(colourOf(scale, value)),
  });
  const [start = NaN] = domain;
  const segments = segmentsOf(domain);
  if (segments.length === 0) return [stop(start, 0), stop(start, 1)];

  const steps = Math.max(8, Math.ceil(STEPS / segments.length));
  const rest = segments.flatMap((segment, index) =>
    Array.from({ length: steps }, (_, i) => {
      const share = (i + 1) / steps;
      return stop(valueBetween(transform, segment, share), (index + share) / segments.length);
    }),
  );
  return [stop(start, 0), ...rest];
}

/** Many interpolators clamp on their own, which the scale's `clamp()` does not know. */
function holdsItsEnds(scale: Readable, domain: number[], transform: ScaleTransform): boolean {
  const [start = NaN, end = NaN] = [domain[0], domain.at(-1)];
  const colourAt = (share: number): string =>
    String(colourOf(scale, valueBetween(transform, [start, end], share)));
  return [0.1, 0.7].every(
    (beyond) => colourAt(-beyond) === colourAt(0) && colourAt(1 + beyond) === colourAt(1),
  );
}

function describeContinuous(scale: Readable): ContinuousDescription {
  const { extent, ...facts } = factsOf(scale);
  const cyclic = !!facts.cyclic && !scale.clamp?.();
  const dates = facts.reading.dates ?? zoneOfTimeScale(scale);
  const isPiecewise = !('interpolator' in scale);
  const length = isPiecewise ? scale.range().length : undefined;
  const domain = scale.domain().slice(0, length).map(Number);
  if (domain.length < 2 || !domain.every(Number.isFinite))
    throw new RangeError(`The scale's domain must be finite numbers; got [${domain.join(', ')}].`);

  const transform = transformOf(scale);
  const [start = NaN, end = NaN] = [domain[0], domain.at(-1)];
  if (transform.type === 'log' && !domain.every((value) => value !== 0 && value > 0 === start > 0))
    throw new RangeError(`A log scale's domain cannot reach zero; got [${domain.join(', ')}].`);
  const stops = sampleStops(scale, domain, transform);
  const below = extent !== undefined && extent[0] < Math.min(start, end);
  const above = extent !== undefined && extent[1] > Math.max(start, end);
  const beyond: [boolean, boolean] = start <= end ? [below, above] : [above, below];
  return {
    kind: 'continuous',
    domain,
    middle: domain.length === 3 ? domain[1] : undefined,
    transform,
    clamp: !cyclic && (scale.clamp?.() || holdsItsEnds(scale, domain, transform)),
    cyclic,
    wraps: cyclic && (below || above),
    stops,
    colours: stops.map(({ colour }) => colour),
    breaks: [],
    ...describeMissing(scale),
    clipped: cyclic ? [false, false] : beyond,
    dates,
    reading: copyOf({ ...facts.reading, dates }),
    integers: facts.integers ?? false,
  };
}

function breaksOf(scale: Readable): number[] {
  const given = scale.thresholds?.() ?? scale.quantiles?.() ?? scale.domain();
  const breaks = given.slice(0, scale.range().length - 1).map(Number);
  if (!breaks.every((value, i) => Number.isFinite(value) && value >= (breaks[i - 1] ?? value)))
    throw new RangeError(`The scale's breaks must be rising numbers; got [${given.join(', ')}].`);
  // No value falls between two equal breaks, so the colour between them is never drawn.
  return [...new Set(breaks)];
}

function classesOf(
  breaks: number[],
  { extent, edges = extent, zero = false }: Facts,
): ScaleClass[] {
  const [least, most] = edges ?? [];
  const [first = Infinity, last = -Infinity] = [breaks[0], breaks.at(-1)];
  const start = Number.isFinite(least) && Number(least) < first ? least : undefined;
  const end = Number.isFinite(most) && Number(most) >= last ? most : undefined;
  const limits = [start, ...breaks, end];
  const shown = (limit?: number): number | undefined => (limit === Number.MIN_VALUE ? 0 : limit);
  return limits.slice(1).map((limit, i) => {
    const [from, to] = [shown(limits[i]), shown(limit)];
    return { from, to, zero: zero && from === 0 && to === 0 };
  });
}

export function describeClasses(breaks: number[], facts: Facts): Classes {
  const classes = classesOf(breaks, facts);
  const limits = classes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  const domain = [...limits.slice(0, 1), ...limits.slice(-1)];
  const [least = -Infinity, most = Infinity] = domain;
  const { extent, reading } = facts;
  return {
    domain,
    breaks,
    classes,
    middle: facts.middle,
    clipped: extent ? [extent[0] < least, extent[1] > most] : [false, false],
    dates: reading.dates,
    reading: copyOf(reading),
    integers: facts.integers ?? false,
  };
}

function classesOfScale(scale: Readable): Classes {
  const [facts, domain] = [factsOf(scale), scale.domain()];
  // Only a threshold scale's domain is its breaks. That of the others runs from end to end.
  const hasEnds = scale.thresholds || scale.quantiles;
  const edges = hasEnds ? ([domain[0], domain.at(-1)] as [number, number]) : facts.edges;
  const dates = facts.reading.dates ?? (scale.quantiles ? undefined : zoneOf(domain));
  return describeClasses(breaksOf(scale), {
    ...facts,
    edges,
    reading: { ...facts.reading, dates },
  });
}

function describeClassed(scale: Readable): ClassedDescription {
  const classes = classesOfScale(scale);
  const colours = [scale.range()[0], ...classes.breaks.map((value) => colourOf(scale, value))];
  return { kind: 'classed', ...classes, colours: colours.map(asColour), ...describeMissing(scale) };
}

/** JSON refuses a BigInt, and makes null of Infinity. As text, each is the same key. */
function forJson<Item>(list: Item[]): Item[] {
  const spell = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' || value === Infinity || value === -Infinity ? `${value}` : value;
  const toJSON = (): unknown => JSON.parse(JSON.stringify([...list], spell));
  return Object.defineProperty(list, 'toJSON', { value: toJSON });
}

/** Never calls one of d3's own scales, which would add the value to an implicit domain. */
function describeCategorical(scale: Readable): CategoricalDescription {
  const [domain, range] = [scale.domain(), scale.range()];
  const unknown = asUnknown(scale.unknown?.());
  const { aliases = [], ...known } = factsOf(scale).categories ?? {};
  return {
    kind: 'categorical',
    other: undefined,
    chosen: [],
    outside: 'kind' in known ? undefined : unknown,
    ordered: false,
    reading: {},
    breaks: [],
    unknown,
    missing: false,
    missingTexts: [],
    clipped: [false, false],
    ...copyOf({ ...known, domain: [] }),
    domain: forJson(domain),
    colours: domain.map((_, i) => asColour(range[i % range.length])),
    aliases: forJson(aliases.map((alias) => ({ ...alias }))),
  };
}

/** Any colour scale, ours or d3's. */
export interface AnyColourScale {
  (...values: never[]): unknown;
  range(): unknown[];
  copy(): unknown;
}

/** What `createMarginScale` gives. It cannot be changed. */
export interface MarginScale {
  (winner: unknown, margin: Cell): string;
  /** The parties that won somewhere. */
  winners(): unknown[];
  thresholds(): number[];
  /** A row for each of those parties, from its closest class to its own colour. */
  range(): string[][];
  unknown(): string;
}

interface ReadableBivariate extends Readable {
  x: Readable;
  y: Readable;
}

function describeBivariate(scale: ReadableBivariate): BivariateDescription {
  const [x, y] = [classesOfScale(scale.x), classesOfScale(scale.y)];
  const axes = [factsOf(scale.x), factsOf(scale.y)];
  const rows = scale.range() as string[][];
  return {
    kind: 'bivariate',
    x,
    y,
    colours: rows.slice(0, y.classes.length).map((row) => row.slice(0, x.classes.length)),
    unknown: asUnknown(scale.unknown?.()),
    missing: axes.some(({ missing }) => missing),
    missingTexts: [...new Set(axes.flatMap(({ missingTexts = [] }) => missingTexts))],
  };
}

/**
 * A colour scale as plain data: its kind, domain, breaks and colours, and whether any of its data
 * was missing or clipped. It reads our scales and d3's own, as they are now.
 *
 * @example
 * ```ts
 * import { createSteppedScale, describeScale } from 'huewright/d3';
 *
 * const description = describeScale(createSteppedScale('blue', 'light', [0, 90], { steps: 3 }));
 * description.kind; // => 'classed'
 * ```
 */
export function describeScale(scale: MarginScale): MarginDescription;
export function describeScale(scale: AnyColourScale): ScaleDescription;
export function describeScale(
  scale: AnyColourScale | MarginScale,
): ScaleDescription | MarginDescription {
  if (typeof scale !== 'function' || !('range' in scale) || 'bandwidth' in scale)
    throw new TypeError('Expected a d3 colour scale: continuous, stepped or categorical.');
  const { margin } = factsOf(scale);
  if (margin) return copyOf(margin);
  if ('x' in scale) return describeBivariate(scale as ReadableBivariate);
  const readable = scale as Readable;
  if ('invertExtent' in scale) return describeClassed(readable);
  if ('quantiles' in scale)
    throw new TypeError(
      'A sequential quantile scale has a step for every value, and cannot be described. Use createColourScale with the method "quantile".',
    );
  return 'ticks' in scale ? describeContinuous(readable) : describeCategorical(readable);
}
