import { labelBreaks, labelCategories } from '@huewright/d3';
import type {
  AnyColourScale,
  CategoricalDescription,
  ClassedDescription,
  ContinuousDescription,
} from '@huewright/d3';
import { findPlaces } from './shared/categories';
import { endsOf, readCell, stopsOf, wrapsRound } from './shared/quantities';
import { readPlainScale, refuse, TRANSPARENT, type Description } from './shared/read-scale';

/** For a trace's `marker`, or without `color`, for the layout's `coloraxis`. */
export interface PlotlyColours {
  colorscale: [share: number, colour: string][];
  cauto: false;
  cmin: number;
  cmax: number;
  colorbar?: { tickvals: number[]; ticktext: string[] };
  /** If values were given: the number to colour for each, or the missing colour itself. */
  color?: (number | string)[];
}

function continuous(description: ContinuousDescription): PlotlyColours {
  const [cmin, cmax] = endsOf(description);
  const { domain, dates } = description;
  const colorscale = stopsOf(description).map(([value, colour]): [number, string] => [
    (value - cmin) / (cmax - cmin),
    colour,
  ]);
  const colorbar = { tickvals: domain, ticktext: labelBreaks({ breaks: domain, dates }) };
  return { colorscale, cauto: false, cmin, cmax, ...(dates ? { colorbar } : {}) };
}

/**
 * Plotly turns a share back into a value, with rounding. A value on a break must stay in the class
 * above it, and zero below the break that closes its class, so the share is nudged until they do.
 */
function shareOf(limit: number, cmin: number, cmax: number): number {
  const closesZero = limit === Number.MIN_VALUE;
  const isRight = (share: number): boolean => {
    const value = cmin + share * (cmax - cmin);
    return closesZero ? value > 0 : value <= limit;
  };
  let share = (limit - cmin) / (cmax - cmin);
  for (let nudge = Number.EPSILON / 4; !isRight(share) && nudge < 1; nudge *= 2)
    share += closesZero ? nudge : -nudge;
  return share;
}

/** Each colour holds from one break to the next. */
function banded(colours: string[], breaks: number[], cmin: number, cmax: number): PlotlyColours {
  const shares = [0, ...breaks.map((limit) => shareOf(limit, cmin, cmax)), 1];
  const colorscale = colours.flatMap((colour, i): [number, string][] => [
    [shares[i] ?? 0, colour],
    [shares[i + 1] ?? 1, colour],
  ]);
  return { colorscale, cauto: false, cmin, cmax };
}

function classed(description: ClassedDescription): PlotlyColours {
  const { breaks, colours } = description;
  const [least, most] = endsOf(description);
  const [first = least, last = most] = [breaks[0], breaks.at(-1)];
  const margin = (most - least) / colours.length || Math.max(1, Math.abs(most));
  const isInside = (low: number, high: number): boolean => high - low > Number.MIN_VALUE;
  const cmin = isInside(least, first) ? least : first - margin;
  const cmax = isInside(last, most) ? most : last + margin;
  // The two breaks around a class of zero are in one place on the bar.
  const tickvals = [...new Set(breaks.map((limit) => (limit === Number.MIN_VALUE ? 0 : limit)))];
  const ticktext = labelBreaks({ ...description, breaks: tickvals });
  return { ...banded(colours, breaks, cmin, cmax), colorbar: { tickvals, ticktext } };
}

/** Plotly has no scale of categories, so each key gets a number and a band of its own. */
function categorical(description: CategoricalDescription): PlotlyColours {
  const { colours, unknown = TRANSPARENT } = description;
  const tickvals = colours.map((_, place) => place);
  const breaks = tickvals.slice(1).map((place) => place - 0.5);
  const bands = colours.length > 0 ? colours : [unknown];
  // Plotly reads tags and entities in its text.
  const ticktext = labelCategories(description).map((label) =>
    label.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  );
  return { ...banded(bands, breaks, -0.5, bands.length - 0.5), colorbar: { tickvals, ticktext } };
}

function toColourAxis(description: Description): PlotlyColours {
  if (description.kind === 'categorical') return categorical(description);
  return description.kind === 'classed' ? classed(description) : continuous(description);
}

/** What Plotly would get wrong if it were handed the scale's data as it is. */
function findHazard(description: Description): string | undefined {
  if (description.kind === 'categorical') return 'colour by category';
  if (description.missing) return 'give missing values a colour';
  if (description.dates) return 'colour by date';
  return wrapsRound(description) ? 'wrap values round a cycle' : undefined;
}

/**
 * A scale as a Plotly `marker` or `coloraxis`. Plotly colours only numbers, so for categories, dates
 * or missing values, pass the trace's `values` too, and use the `color` that comes back.
 *
 * @example
 * ```ts
 * import { toPlotly } from 'huewright/charts';
 * import { createContinuousScale } from 'huewright/d3';
 *
 * const scale = createContinuousScale('blue', 'light', [0, 90], { unknown: '#cccccc' });
 * toPlotly(scale, ['12', '', 80]).color; // => [12, '#cccccc', 80]
 * ```
 */
export function toPlotly(scale: AnyColourScale, values?: Iterable<unknown>): PlotlyColours {
  const description = readPlainScale('Plotly', scale);
  const axis = toColourAxis(description);
  if (values === undefined) {
    const hazard = findHazard(description);
    if (hazard)
      refuse('Plotly', `${hazard} by itself`, 'Pass the values: toPlotly(scale, values).');
    return axis;
  }
  if (typeof values !== 'object' || !values?.[Symbol.iterator])
    throw new TypeError(`The values must be an array or another iterable; got ${String(values)}.`);

  const { unknown = TRANSPARENT } = description;
  const read =
    description.kind === 'categorical'
      ? findPlaces(description)
      : (cell: unknown) => readCell(scale, description, cell);
  const color = Array.from(values, (cell) => {
    if (Array.isArray(cell))
      throw new TypeError('The values must be one column. For a grid, pass each of its rows.');
    return read(cell) ?? unknown;
  });
  return { ...axis, color };
}
