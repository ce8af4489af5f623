// A MapLibre expression has no dates, no NaN and no patterns, so cells are read by slices and sums.
import type {
  AnyColourScale,
  BivariateDescription,
  CategoricalDescription,
  Classes,
  ContinuousDescription,
  MarginDescription,
  MarginScale,
  Notation,
  Reading,
} from '@huewright/d3';
import { isReserved, missingCellsOf, restOf, spellingsOf } from './shared/categories';
import { codesOf, endsOf, logSideOf, stopsOf } from './shared/quantities';
import {
  describeAny,
  readPlainScale,
  toPlainColour,
  TRANSPARENT,
  type Quantitative,
} from './shared/read-scale';

/** An expression for a paint property such as `fill-color`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- MapLibre's types reject `unknown`.
export type MapLibreColour = ['let', string, any, any];

/** A property's name, or an expression that gives the value. */
type Property = string | readonly unknown[];

type Expression = unknown[];

const TEXT = ['var', 'text'];
const VALUE = ['var', 'value'];
/** Stands for a missing number. */
const MISSING = -Number.MAX_VALUE;

const DAY = 86_400_000;
/** The days from 1 March of the year 0 to 1 January 1970. */
const EPOCH = 719_468;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const part = (...ends: number[]): Expression => ['slice', TEXT, ...ends];
const digits = (...ends: number[]): Expression => ['to-number', part(...ends), 0];
const floorOf = (value: unknown, divisor: number): Expression => ['floor', ['/', value, divisor]];

/** MapLibre GL JS has had `split` and `join` since 5.20, so only a scale with a locale uses them. */
const replaceIn = (text: Expression, replacements: [from: string, to: string][]): Expression =>
  replacements.reduce((inner, [from, to]) => ['join', ['split', inner, from], to], text);

const allTo = (marks: Iterable<string>, to: string): [string, string][] =>
  [...new Set(marks)].map((mark) => [mark, to]);

/** Counts years from March, so that the leap day comes last. */
function startOfDay(fullYear: Expression, month: Expression, day: Expression): Expression {
  const year = ['-', fullYear, ['case', ['<=', month, 2], 1, 0]];
  const leapDays = ['+', ['-', floorOf(year, 4), floorOf(year, 100)], floorOf(year, 400)];
  const daysBeforeMonth = floorOf(['+', ['*', 153, ['%', ['+', month, 9], 12]], 2], 5);
  const daysInMonth = ['max', 0, ['-', day, 1]];
  return ['*', DAY, ['+', ['*', year, 365], leapDays, daysBeforeMonth, daysInMonth, -EPOCH]];
}

function timeOfDay(): Expression {
  const [zone, zoneText] = [
    ['var', 'zone'],
    ['var', 'zoneText'],
  ];
  const zoneStarts = ['+', '-', 'Z', 'U'].map((mark) => [
    'index-of',
    mark,
    ['concat', TEXT, mark],
    16,
  ]);
  const offsetHours = ['to-number', ['slice', zoneText, 1, 3], 0];
  const hasMinutes = ['>', ['length', zoneText], 4];
  const offsetMinutes = ['case', hasMinutes, ['to-number', ['slice', zoneText, -2], 0], 0];
  const offsetSign = ['match', ['slice', zoneText, 0, 1], '+', 1, '-', -1, 0];
  const offset = ['*', offsetSign, ['+', ['*', offsetHours, 60], offsetMinutes]];
  const minutes = ['-', ['+', ['*', digits(11, 13), 60], digits(14, 16)], offset];
  const seconds = ['to-number', ['slice', TEXT, 17, zone], 0];
  const time = ['round', ['+', ['*', minutes, 60_000], ['*', seconds, 1000]]];
  const withZone = ['let', 'zoneText', ['slice', TEXT, zone], time];
  return [
    'case',
    ['<', ['length', TEXT], 16],
    0,
    ['let', 'zone', ['min', ...zoneStarts], withZone],
  ];
}

/** Branches of a `case`, for `2020-01-31` with or without a time, `Jan 31, 2020` and `31 Jan 2020`. */
function dateBranches(): Expression[] {
  const isYearFirst = [
    'all',
    ['>', digits(0, 4), 0],
    ['match', part(4, 5), ['-', '/'], true, false],
  ];
  const yearFirst = ['+', startOfDay(digits(0, 4), digits(5, 7), digits(8, 10)), timeOfDay()];

  const names = MONTHS.flatMap((name, i) => [['in', name, ['downcase', TEXT]], i + 1]);
  const month = ['case', ...names, 0];
  const hasNamedMonth = ['all', ['>', digits(-4), 0], ['>', month, 0]];
  const dayAfter = ['case', ['in', ',', TEXT], digits(-8, -6), digits(-7, -5)];
  const day = ['to-number', part(0, 2), part(0, 1), dayAfter];
  const named = ['let', 'month', month, startOfDay(digits(-4), ['var', 'month'], day)];
  return [isYearFirst, yearFirst, hasNamedMonth, named];
}

/** A branch of a `case`, for `31.1.2020` or `1/31/2020, 2:05 PM`. */
function localDateBranch(dayFirst: boolean): Expression[] {
  const lowerCase = ['downcase', TEXT];
  const separators = allTo([...'.-,: \u202f', 'am', 'pm', '//'], '/');
  const fields = ['split', ['concat', replaceIn(lowerCase, separators), '/////'], '/'];
  const field = (i: number): Expression => ['to-number', ['at', i, fields], 0];
  const [day, month] = dayFirst ? [field(0), field(1)] : [field(1), field(0)];
  const afternoon = ['case', ['in', 'pm', lowerCase], 12, 0];
  const hour = ['case', ['in', 'm', lowerCase], ['+', ['%', field(3), 12], afternoon], field(3)];
  const time = ['*', 1000, ['+', ['*', hour, 3600], ['*', field(4), 60], field(5)]];
  const isYearLast = ['all', ['>', day, 0], ['>', month, 0], ['>', field(2), 999]];
  return [isYearLast, ['+', startOfDay(field(2), month, day), time]];
}

/** Leaves a number's digits, point and minus, from text in a locale's notation. */
function fromNotation({ decimal, groups, digits }: Notation, unit = '%'): Expression {
  const spacing = " \u00a0\u2009\u202f\u200e\u200f\u061c'’)";
  const ownDigits = [...digits].map((digit, i): [string, string] => [digit, String(i)]);
  return replaceIn(TEXT, [
    ...allTo([unit, ...groups, ...spacing], ''),
    ...allTo('(−–', '-'),
    [decimal, '.'],
    ...ownDigits.filter(([own, latin]) => own !== latin),
  ]);
}

/** MapLibre alone would read blank text as zero, and `−3` or `Inf` as no number. */
function readNumber(): Expression {
  const number = ['to-number', TEXT, MISSING];
  const isBlank = ['all', ['==', number, 0], ['!', ['in', '0', TEXT]]];
  const afterMinus = ['slice', TEXT, ['+', ['index-of', '−', TEXT], 1]];
  const negative = ['to-number', ['concat', '-', afterMinus], MISSING];
  // The lowest number of all means missing, so infinity is a little less.
  const infinite = ['case', ['any', ['in', '-', TEXT], ['in', '−', TEXT]], -1e308, 1e308];
  // By its end, since "no info" is not infinite.
  const endsWith = (end: string): Expression => ['==', ['downcase', part(-end.length)], end];
  const isInfinite = ['any', endsWith('inf'), endsWith('infinity')];
  return ['case', isInfinite, infinite, ['in', '−', TEXT], negative, isBlank, MISSING, number];
}

/** As `readNumber`, but text is in a locale's notation, where a minus may also come last. */
function readWrittenNumber(cell: Expression, notation: Notation, unit?: string): Expression {
  const bare = ['case', ['==', ['typeof', cell], 'string'], fromNotation(notation, unit), TEXT];
  const signed = ['case', ['==', part(-1), '-'], ['concat', '-', part(0, -1)], TEXT];
  return ['let', 'text', bare, ['let', 'text', signed, readNumber()]];
}

/** A property as the number that the scale would read, or `MISSING`. */
function readQuantity(cell: Expression, reading: Reading): Expression {
  const { dates, notation, unit } = reading;
  const { texts } = codesOf(reading);
  const branches: unknown[] = texts.length > 0 ? [['in', TEXT, ['literal', texts]], MISSING] : [];
  if (dates) branches.push(...dateBranches());
  if (dates && notation?.dayFirst !== undefined)
    branches.push(...localDateBranch(notation.dayFirst));
  const number = notation ? readWrittenNumber(cell, notation, unit?.sign) : readNumber();
  return [
    'let',
    'text',
    ['to-string', cell],
    branches.length > 0 ? ['case', ...branches, number] : number,
  ];
}

function isMissing(value: Expression, reading: Reading): Expression {
  const { values } = codesOf(reading);
  return values.length > 0
    ? ['in', value, ['literal', [MISSING, ...values]]]
    : ['==', value, MISSING];
}

function access(property: unknown): Expression {
  if (typeof property === 'string' && property !== '') return ['get', property];
  if (Array.isArray(property) && typeof property[0] === 'string') return property;
  throw new TypeError(
    `The property must be a name, or an expression such as ["feature-state", "rate"]; got ${JSON.stringify(property)}.`,
  );
}

function step({ breaks }: Classes, value: Expression, outputs: unknown[]): unknown {
  if (breaks.length === 0) return outputs[0];
  return ['step', value, outputs[0], ...breaks.flatMap((limit, i) => [limit, outputs[i + 1]])];
}

function ramp(description: ContinuousDescription): Expression {
  const [least, most] = endsOf(description);
  const turn = most - least;
  const wrapped = ['+', least, ['%', ['+', ['%', ['-', VALUE, least], turn], turn], turn]];
  const stops = stopsOf(description).flatMap(([value, colour]) => [value, ['to-color', colour]]);
  return ['interpolate', ['linear'], description.cyclic ? wrapped : VALUE, ...stops];
}

function quantitative(description: Quantitative, cell: Expression): MapLibreColour {
  const { reading, colours, unknown = TRANSPARENT } = description;
  const side = logSideOf(description);
  const offLog = side === 0 ? [] : [[side > 0 ? '<' : '>', VALUE, 0]];
  const hasNoColour = ['any', isMissing(VALUE, reading), ...offLog];
  const colour =
    description.kind === 'classed' ? step(description, VALUE, colours) : ramp(description);
  return ['let', 'value', readQuantity(cell, reading), ['case', hasNoColour, unknown, colour]];
}

/** The output for the text in `value`, from a list of texts for each output. */
function match(cases: [texts: string[], output: unknown][], rest: unknown): unknown {
  const reserved = cases.flatMap(([texts, output]) =>
    texts.filter(isReserved).flatMap((text) => [['==', VALUE, text], output]),
  );
  const branches = cases.flatMap(([texts, output]) => {
    const labels = texts.filter((text) => !isReserved(text));
    return labels.length > 0 ? [labels, output] : [];
  });
  const fallback = reserved.length > 0 ? ['case', ...reserved, rest] : rest;
  return branches.length > 0 ? ['match', VALUE, ...branches, fallback] : fallback;
}

/** The colour of the key in `value`, or what `outputOf` makes of that colour. */
function matchKeys(
  description: CategoricalDescription,
  outputOf = (colour: string): unknown => colour,
): unknown {
  const { unknown = TRANSPARENT } = description;
  const spellings = spellingsOf('MapLibre', description);
  const byKey = new Map<unknown, [texts: string[], output: unknown]>();
  for (const [text, { key, colour }] of spellings) {
    if (!byKey.has(key)) byKey.set(key, [[], outputOf(colour)]);
    byKey.get(key)?.[0].push(text);
  }
  const missing = new Set(missingCellsOf(description).map(String));
  const blanks = [...missing].filter((text) => !spellings.has(text));
  return match([...byKey.values(), [blanks, outputOf(unknown)]], outputOf(restOf(description)));
}

function accessPair(properties: Property, kind: string, names: string): [Expression, Expression] {
  if (!Array.isArray(properties) || properties.length !== 2)
    throw new TypeError(`A ${kind} scale needs two properties: toMapLibre(scale, [${names}]).`);
  return [access(properties[0]), access(properties[1])];
}

const plain = (colour: string): string => toPlainColour('MapLibre', colour);

function bivariate(description: BivariateDescription, properties: Property): MapLibreColour {
  const [first, second] = accessPair(properties, 'bivariate', 'x, y');
  const { x, y, colours, unknown = TRANSPARENT } = description;
  const [across, upwards] = [
    ['var', 'x'],
    ['var', 'y'],
  ];
  const hasNoColour = ['any', isMissing(across, x.reading), isMissing(upwards, y.reading)];
  const rows = colours.map((row) => step(x, across, row.map(plain)));
  const colour = ['case', hasNoColour, plain(unknown), step(y, upwards, rows)];
  const withY = ['let', 'y', readQuantity(second, y.reading), colour];
  return ['let', 'x', readQuantity(first, x.reading), withY];
}

function margin(description: MarginDescription, properties: Property): MapLibreColour {
  const [winner, size] = accessPair(properties, 'margin', 'winner, margin');
  const { winners, margins, colours } = description;
  const unknown = plain(description.unknown ?? TRANSPARENT);
  const lead = ['var', 'lead'];
  // Each row of shades ends in its party's own colour.
  const shades = new Map(colours.map((row) => [row.at(-1), step(margins, lead, row.map(plain))]));
  const byParty = matchKeys(winners, (own) => shades.get(own) ?? unknown);
  const colour = [
    'case',
    ['any', isMissing(lead, margins.reading), ['<', lead, 0]],
    unknown,
    byParty,
  ];
  const withLead = ['let', 'lead', readQuantity(size, margins.reading), colour];
  return ['let', 'value', ['to-string', winner], withLead];
}

/**
 * A scale as a MapLibre expression: `paint: { 'fill-color': toMapLibre(scale, 'rate') }`. `property`
 * is a name or an expression, or for a bivariate or a margin scale, a pair of them. A feature in
 * which it is absent, null or blank takes the missing colour.
 *
 * @example
 * ```ts
 * import { toMapLibre } from 'huewright/charts';
 * import { createCategoricalScale } from 'huewright/d3';
 *
 * const scale = createCategoricalScale(['coal'], 'light', { colours: ['#333'], unknown: '#ccc' });
 * toMapLibre(scale, 'fuel')[3]; // => ['match', ['var', 'value'], ['coal'], '#333', ['', ' '], '#ccc', '#ccc']
 * ```
 */
export function toMapLibre(
  scale: AnyColourScale | MarginScale,
  property: Property,
): MapLibreColour {
  const whole = describeAny(scale);
  if (whole.kind === 'bivariate') return bivariate(whole, property);
  if (whole.kind === 'margin') return margin(whole, property);
  const description = readPlainScale('MapLibre', scale as AnyColourScale);
  return description.kind === 'categorical'
    ? ['let', 'value', ['to-string', access(property)], matchKeys(description)]
    : quantitative(description, access(property));
}
