import { labelBreaks, labelClasses } from '@huewright/d3';
import type {
  AnyColourScale,
  CategoricalDescription,
  ClassedDescription,
  ContinuousDescription,
} from '@huewright/d3';
import { blanksOf, isBlank, placeOfOther, spellingsOf } from './shared/categories';
import { endsOf, logSideOf, stopsOf, wrapsRound } from './shared/quantities';
import { readPlainScale, refuse, TRANSPARENT, type Description } from './shared/read-scale';

/** Which of a chart's data to colour, in ECharts' own terms. */
export interface EChartsTarget {
  dimension?: number;
  seriesIndex?: number | number[];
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
  if (wrapsRound(description))
    refuse('ECharts', 'wrap values round a cycle', 'Bring them within one turn first.');
  const [min, max] = endsOf(description);
  const isStraight = description.stops.every(
    ({ value, at }) => Math.abs((value - min) / (max - min) - at) < 1e-6,
  );
  if (!isStraight || logSideOf(description)) return bentRamp(description, unknown);
  const text = labelBreaks({ breaks: [max, min], dates: description.dates });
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

function categorical(description: CategoricalDescription, unknown: string): VisualMap[] {
  const { domain, colours } = description;
  const spellings = spellingsOf('ECharts', description);
  const rest = colours[placeOfOther(description) ?? -1] ?? unknown;
  const aliases = [...spellings]
    .slice(domain.length)
    .map(([text, place]): [string, string] => [text, colours[place] ?? unknown])
    .filter(([, colour]) => colour !== rest);
  const blanks = [...blanksOf(description), ...NO_VALUE]
    .filter((text) => !spellings.has(text))
    .map((text): [string, string] => [text, unknown]);
  const keys: VisualMap = {
    type: 'piecewise',
    categories: domain.map(String),
    inRange: { color: colours },
    outOfRange: { color: rest },
  };
  return [keys, overrule([...aliases, ...blanks])];
}

function toVisualMaps(description: Description): VisualMap[] {
  const { unknown = TRANSPARENT } = description;
  if (description.kind === 'categorical') return categorical(description, unknown);
  const main =
    description.kind === 'classed' ? classed(description) : continuous(description, unknown);
  if (description.missingTexts.some((text) => text !== '' && isBlank(text)))
    refuse('ECharts', 'tell a cell of spaces from zero', 'Trim the column, then make the scale.');
  // ECharts reads a missing number as NaN, or leaves it as it is if the column starts with text.
  const missing = new Set([...NO_VALUE, '', ...description.missingTexts]);
  return [main, overrule([...missing].map((text) => [text, unknown]))];
}

/**
 * A scale as ECharts' `visualMap`: `chart.setOption({ series, ...toECharts(scale) })`.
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
export function toECharts(scale: AnyColourScale, target: EChartsTarget = {}): EChartsColours {
  const maps = toVisualMaps(readPlainScale('ECharts', scale));
  return { visualMap: maps.map((map) => ({ ...map, ...target })) };
}
