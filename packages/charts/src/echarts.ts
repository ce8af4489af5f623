import { createKeyReader, createReader, MISSING_SPELLINGS } from '@huewright/d3';
import { labelBreaks, labelClasses, restoreScale } from '@huewright/d3';
import type {
  AnyColourScale,
  CategoricalDescription,
  ClassedDescription,
  ContinuousDescription,
} from '@huewright/d3';
import {
  entriesOf,
  isNumeric,
  isReserved,
  missingCellsOf,
  restOf,
  spellingsOf,
} from './shared/categories';
import {
  codesOf,
  createNumberReader,
  endsOf,
  findFalseNumber,
  findMisreading,
  isCyclic,
  logSideOf,
  stopsOf,
} from './shared/quantities';
import {
  readPlainScale,
  refuse,
  TRANSPARENT,
  type Description,
  type Quantitative,
} from './shared/read-scale';

/** Which of a chart's data to colour, in ECharts' own terms. */
export interface EChartsTarget {
  /** Where the value stands in each item. */
  dimension?: number;
  /** Colours only these series. */
  seriesIndex?: number | number[];
}

/** What is read of a series. All else in it is kept. */
export interface EChartsSeries {
  /** Any type. Naming some makes TypeScript keep the very word, as ECharts' own types need. */
  type?: 'line' | 'map' | 'pie' | (string & {});
  name?: string | number;
  data?: unknown;
  itemStyle?: object;
}

/** One datum in its longest form. */
interface Item {
  name?: unknown;
  value?: unknown;
  itemStyle?: object;
  children?: unknown[];
  visualMap?: false;
}

interface Piece {
  gte?: number;
  lt?: number;
  lte?: number;
  color: string;
  label?: string;
}

interface Shared extends EChartsTarget {
  show?: boolean;
  inRange?: { color: string[] };
  /** What is done to the marks, and not to the legend. */
  target?: { inRange?: { opacity: number }; outOfRange?: { opacity: number } };
  outOfRange?: { color?: string };
}

type VisualMap = Shared &
  (
    | { type: 'continuous'; min: number; max: number; text: string[] }
    | { type: 'piecewise'; pieces?: Piece[]; categories?: string[] }
  );

/** Part of an ECharts option. The first visual map is the one to style as a legend. */
export interface EChartsColours {
  visualMap: VisualMap[];
}

const NO_VALUE = ['null', 'undefined', 'NaN'];
const PASS_SERIES = 'Pass the series, with their data: toECharts(scale, { series }).';
const NAMED_PARTS = ['pie', 'funnel', 'radar', 'treemap', 'sunburst'];

/** Colours some values by their text, and leaves the rest as the first map has them. */
const overrule = (colours: [text: string, colour: string][]): VisualMap => ({
  type: 'piecewise',
  show: false,
  categories: colours.map(([text]) => text),
  inRange: { color: colours.map(([, colour]) => colour) },
  outOfRange: {},
});

/** ECharts' own ramp is straight, so a bent one becomes a piece for each of its stops. */
function bentRamp(description: ContinuousDescription, unknown: string): VisualMap {
  const stops = stopsOf(description);
  const halfway = (i: number): number => Number(stops[i - 1]?.[0]) / 2 + Number(stops[i]?.[0]) / 2;
  const side = logSideOf(description);
  const pieces = stops.map(([, color], i): Piece => {
    const start = i > 0 ? { gte: halfway(i) } : side > 0 && { gte: 0 };
    const end = i < stops.length - 1 ? { lt: halfway(i + 1) } : side < 0 && { lte: 0 };
    return { ...start, ...end, color };
  });
  return { type: 'piecewise', show: false, pieces, outOfRange: { color: unknown } };
}

function continuous(description: ContinuousDescription, unknown: string): VisualMap {
  const [min, max] = endsOf(description);
  const isStraight = description.stops.every(
    ({ value, at }) => Math.abs((value - min) / (max - min) - at) < 1e-6,
  );
  if (!isStraight || logSideOf(description)) return bentRamp(description, unknown);
  const text = labelBreaks({ ...description, breaks: [max, min] });
  return { type: 'continuous', min, max, text, inRange: { color: description.colours } };
}

function classed(description: ClassedDescription): VisualMap {
  const { breaks, colours } = description;
  const labels = labelClasses(description);
  const pieces = colours.map((color, i): Piece => {
    const [from = -Number.MAX_VALUE, to] = [breaks[i - 1], breaks[i]];
    return { gte: from, ...(to === undefined ? {} : { lt: to }), color, label: labels[i] };
  });
  return { type: 'piecewise', pieces };
}

/**
 * A line takes its gradient from the last visual map, and fails on one of categories. So this one
 * repeats the first map's colours. It leaves gaps where the second has painted a missing value: at
 * each code, and at zero, to which null and blank text compare as equal.
 */
function forLines(description: Quantitative): VisualMap {
  const colourOf = restoreScale({
    ...description,
    reading: {},
    ...(isCyclic(description) && { cyclic: false, clamp: true }),
  });
  const gaps = [0, ...codesOf(description.reading).values];
  const edges =
    description.kind === 'classed'
      ? description.breaks
      : stopsOf(description).map(([value]) => value);
  const [least, most] = endsOf(description);
  // ECharts needs one piece with two ends.
  const ends = [least, most, most + Math.max(1, Math.abs(most))];
  const cuts = [...new Set([...gaps, ...edges, ...ends])].sort((a, b) => a - b);
  const justAbove = (value: number): number =>
    value + (Math.abs(value) * Number.EPSILON || Number.MIN_VALUE);

  const pieces = [undefined, ...cuts].flatMap((cut, i): Piece[] => {
    const [gte, lt] = [cut !== undefined && gaps.includes(cut) ? justAbove(cut) : cut, cuts[i]];
    if (gte === lt) return [];
    const color = colourOf((gte ?? -Infinity) / 2 + (lt ?? Infinity) / 2) ?? TRANSPARENT;
    return [{ ...(gte !== undefined && { gte }), ...(lt !== undefined && { lt }), color }];
  });
  // Without an `inRange`, ECharts would fill in a colour for the gaps too.
  return {
    type: 'piecewise',
    show: false,
    pieces,
    inRange: { color: [TRANSPARENT] },
    outOfRange: {},
  };
}

function forQuantities(description: Quantitative): [main: VisualMap, missing: VisualMap] {
  const { unknown = TRANSPARENT, missingTexts, reading } = description;
  const main =
    description.kind === 'classed' ? classed(description) : continuous(description, unknown);
  // ECharts reads a missing number as NaN, or leaves it as it is if the column starts with text.
  const codes = codesOf(reading).values.map(String);
  const missing = new Set([...NO_VALUE, '', ...missingTexts, ...codes]);
  const colours = [...missing].map((text): [string, string] => [text, unknown]);
  // The first class starts at the lowest number that JSON can hold.
  if (description.kind === 'classed') colours.push(['-Infinity', String(description.colours[0])]);
  return [main, overrule(colours)];
}

/** On most charts, the first two dimensions are those of the axes. The default may be either. */
const mayBeOnAxis = ({ dimension = 0 }: EChartsTarget): boolean => dimension < 2;

/**
 * For series of any type. The map for lines paints over a class that the reader has switched off in
 * the legend, so the legend hides its marks by their opacity, and missing values get theirs back.
 */
function forAnySeries(description: Quantitative): VisualMap[] {
  const [main, missing] = forQuantities(description);
  if (main.show === false) return [main, missing, forLines(description)];
  return [
    { ...main, target: { outOfRange: { opacity: 0 } } },
    { ...missing, target: { inRange: { opacity: 1 } } },
    forLines(description),
  ];
}

function checkQuantities(description: Quantitative): void {
  const text = findFalseNumber(description);
  const misreading =
    text === undefined ? findMisreading(description) : `tell "${text}" from ${Number(text)}`;
  if (misreading) refuse('ECharts', `${misreading} by itself`, PASS_SERIES);
  // The chart may well be given the same dates as milliseconds, so this is no error.
  if (description.dates && description.reading.example)
    console.warn(`ECharts cannot colour a date that is text. ${PASS_SERIES}`);
}

function keyMap(description: CategoricalDescription): VisualMap {
  const { domain, colours } = description;
  const isListed = (_: unknown, i: number): boolean => !isReserved(domain[i]);
  return {
    type: 'piecewise',
    categories: domain.filter(isListed).map(String),
    inRange: { color: colours.filter(isListed) },
    outOfRange: { color: restOf(description) },
  };
}

/** ECharts turns a whole dimension into numbers if its first cell could be one: `01` and `true` become 1. */
function forKeys(description: CategoricalDescription, target: EChartsTarget): VisualMap[] {
  const { domain, other, unknown = TRANSPARENT } = description;
  const spellings = spellingsOf('ECharts', description);
  const colours = new Map([...spellings].map(([text, { colour }]) => [text, colour]));
  for (const text of [...missingCellsOf(description).map(String), ...NO_VALUE])
    if (!colours.has(text)) colours.set(text, unknown);

  const reserved = [...colours.keys()].find(isReserved);
  if (reserved) refuse('ECharts', `match the key "${reserved}" by itself`, PASS_SERIES);

  const becomesNumber = (cell: unknown): boolean => cell !== '' && Number.isFinite(Number(cell));
  const keys = [...domain, ...description.aliases.map(({ value }) => value)].filter(
    (key) => key !== other,
  );
  const missing = [...description.missingTexts, ...(description.reading.missing ?? [])];
  const numbers = [...keys, ...missing].filter(becomesNumber);
  const word = keys.find((key) => !becomesNumber(key));
  if (word !== undefined && numbers.length > 0) {
    const problem = `read "${String(word)}" in a column that starts with "${String(numbers[0])}"`;
    if (description.startsWithNumber) refuse('ECharts', problem, PASS_SERIES);
    if (numbers.some(isNumeric)) console.warn(`ECharts cannot ${problem}. ${PASS_SERIES}`);
  }
  const converted =
    word === undefined ? [...numbers, ...description.chosen.map(({ key }) => key)] : [];
  for (const cell of converted.filter(becomesNumber)) {
    const [text, colour] = [String(Number(cell)), colours.get(String(cell)) ?? unknown];
    if ((colours.get(text) ?? colour) !== colour)
      refuse('ECharts', `tell "${String(cell)}" from ${text}`, PASS_SERIES);
    colours.set(text, colour);
  }

  if (mayBeOnAxis(target))
    console.warn(
      `ECharts' visual map cannot see the categories of a pie, a map, a line or an axis. ${PASS_SERIES}`,
    );
  const isLeftToFirst = (text: string, colour: string): boolean =>
    domain.some((key) => String(key) === text) ||
    (spellings.has(text) && colour === restOf(description));
  return [keyMap(description), overrule([...colours].filter((entry) => !isLeftToFirst(...entry)))];
}

const isItem = (datum: unknown): datum is Item =>
  datum instanceof Object && !Array.isArray(datum) && !(datum instanceof Date);

function dataOf({ data }: EChartsSeries): unknown[] {
  if (!Array.isArray(data))
    refuse(
      'ECharts',
      'have a series read that has no list in `data`',
      'For a dataset, read the column with scale.read, and make the scale from that.',
    );
  return data;
}

/** Without a dimension, ECharts takes the last. */
const placeIn = (row: unknown[], dimension?: number): number => dimension ?? row.length - 1;

/** A copy of a series, and the cells that it was coloured by. */
interface Painted {
  series: EChartsSeries;
  cells: unknown[];
}

/** The series with each of its cells as the number that the scale reads there. */
function withNumbers(
  description: Quantitative,
  series: EChartsSeries,
  dimension?: number,
): Painted {
  // A value may place its mark too, so one that a log scale has no colour for stays.
  const read = isCyclic(description)
    ? createNumberReader(description)
    : createReader(description.reading);
  const cells: unknown[] = [];
  function convert(datum: unknown): unknown {
    if (isItem(datum))
      return {
        ...datum,
        value: convert(datum.value),
        ...(datum.children && { children: datum.children.map(convert) }),
      };
    if (Array.isArray(datum))
      return datum.map((cell, i) => (i === placeIn(datum, dimension) ? convert(cell) : cell));
    cells.push(datum);
    const value = read(datum);
    return Number.isNaN(value) ? null : value;
  }
  return { series: { ...series, data: dataOf(series).map(convert) }, cells };
}

/** A visual map cannot see names, so the series, or each of its items, is given its colour. */
function withColours(
  description: CategoricalDescription,
  series: EChartsSeries,
  dimension?: number,
): Painted {
  const colourOf = restoreScale(description);
  const { type = '', name } = series;
  const isByName = dimension === undefined && type !== 'map';
  if (isByName && !NAMED_PARTS.includes(type)) {
    if (name === undefined)
      refuse(
        'ECharts',
        'colour a series that has no name',
        'Name it by its key, or give the dimension that holds the keys.',
      );
    const itemStyle = { ...series.itemStyle, color: colourOf(name) };
    return { series: { ...series, itemStyle }, cells: [name] };
  }

  const keys = new Set(entriesOf(description).map(({ value }) => String(value).trim()));
  const cells: unknown[] = [];
  function paint(datum: unknown, isTop: boolean): Item {
    const item: Item = isItem(datum) ? { ...datum } : { value: datum };
    const { value, children } = item;
    const held = Array.isArray(value) ? value[placeIn(value, dimension)] : value;
    const cell = isByName ? item.name : held;
    if (children) item.children = children.map((child) => paint(child, false));
    // In a tree, an item that is no key is left to take after its parent.
    if (!isTop && !keys.has(String(cell).trim())) return item;
    cells.push(cell);
    return { ...item, itemStyle: { ...item.itemStyle, color: colourOf(cell) }, visualMap: false };
  }
  return { series: { ...series, data: dataOf(series).map((datum) => paint(datum, true)) }, cells };
}

/** If the scale knows none of the cells, its values stand elsewhere, and all would look missing. */
function checkCells(description: Description, cells: unknown[]): void {
  const { reading, missingTexts, unknown } = description;
  const [colourOf, read] = [restoreScale(description), createReader(reading)];
  const isKnown = (cell: unknown): boolean =>
    description.kind === 'categorical'
      ? colourOf(cell) !== unknown || description.domain.includes(cell)
      : !Number.isNaN(read(cell));
  if (cells.some(isKnown)) return;
  const keyOf = createKeyReader({ domain: [], chosen: [], missingTexts, reading });
  const stray = cells.find(
    (cell) =>
      keyOf(cell) !== undefined && !MISSING_SPELLINGS.includes(String(cell).trim().toLowerCase()),
  );
  if (stray !== undefined)
    refuse(
      'ECharts',
      `colour by "${String(stray)}", or by anything else in its place`,
      "Give the dimension that holds the scale's values, or name each series by its key.",
    );
}

function withSeries(
  description: Description,
  target: EChartsTarget,
  list: EChartsSeries[],
): EChartsColours & { series: EChartsSeries[] } {
  const { dimension, seriesIndex = [...list.keys()] } = target;
  const places = [seriesIndex].flat();
  const placesOf = (type: string): number[] => places.filter((i) => list[i]?.type === type);
  const painted = list.map((each, i): Painted => {
    if (!places.includes(i)) return { series: each, cells: [] };
    return description.kind === 'categorical'
      ? withColours(description, each, dimension)
      : withNumbers(description, each, dimension);
  });
  checkCells(
    description,
    painted.flatMap(({ cells }) => cells),
  );
  const series = painted.map((each) => each.series);
  if (description.kind !== 'categorical') {
    const visualMap: VisualMap[] = forQuantities(description).map((map) => ({ ...map, ...target }));
    const lines = placesOf('line');
    if (lines.length > 0)
      visualMap.push({ ...forLines(description), ...target, seriesIndex: lines });
    return { series, visualMap };
  }
  // The visual map is left as a legend, and to paint the regions that have no item.
  const outOfRange = { color: description.unknown ?? TRANSPARENT };
  return {
    series,
    visualMap: [{ ...keyMap(description), outOfRange, seriesIndex: placesOf('map') }],
  };
}

/**
 * A scale as ECharts' `visualMap`: `chart.setOption({ series, ...toECharts(scale) })`.
 *
 * Given the `series` too, it returns them with each cell read as the scale reads it. Categories
 * then stand in the `dimension`, or with none, in the value of a map's region, the name of a pie's
 * slice, or the name of any other series.
 *
 * @example
 * ```ts
 * import { toECharts } from 'huewright/charts';
 * import { createSteppedScale } from 'huewright/d3';
 *
 * const { visualMap } = toECharts(createSteppedScale('blue', 'light', [0, 90]), { dimension: 2 });
 * visualMap[0]?.type; // => 'piecewise'
 * ```
 */
export function toECharts<Series extends EChartsSeries>(
  scale: AnyColourScale,
  target: EChartsTarget & { series: Series | Series[] },
): { series: Series[]; visualMap: VisualMap[] };
export function toECharts(scale: AnyColourScale, target?: EChartsTarget): EChartsColours;
export function toECharts(
  scale: AnyColourScale,
  { series, ...target }: EChartsTarget & { series?: EChartsSeries | EChartsSeries[] } = {},
): EChartsColours {
  const description = readPlainScale('ECharts', scale);
  if (series) return withSeries(description, target, [series].flat());
  let maps: VisualMap[];
  if (description.kind === 'categorical') maps = forKeys(description, target);
  else {
    checkQuantities(description);
    // Classes with no dimension are mostly for a map, whose legend could then switch none off.
    const isForMap = description.kind === 'classed' && target.dimension === undefined;
    maps =
      mayBeOnAxis(target) && !isForMap ? forAnySeries(description) : forQuantities(description);
  }
  return { visualMap: maps.map((map) => ({ ...map, ...target })) };
}
