import { labelBreaks, labelCategories } from '@huewright/d3';
import type {
  CategoricalDescription,
  ClassedDescription,
  ContinuousDescription,
} from '@huewright/d3';
import { endsOf, stopsOf } from '../shared/quantities';
import { TRANSPARENT, type Description } from '../shared/read-scale';

/** For a trace's `marker`, or without `color`, for the layout's `coloraxis`. */
export interface PlotlyColours {
  colorscale: [share: number, colour: string][];
  cauto: false;
  cmin: number;
  cmax: number;
  colorbar?: { tickvals: number[]; ticktext: string[] };
  /** If values were given: the number to colour for each, or the missing colour itself. */
  color?: (number | string)[];
  /** For categories, if no values were given: the layout's colours for one trace a key, in order. */
  colorway?: string[];
}

interface Band {
  value: number;
  colour: string;
  label: string;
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

/** A band around each number, labelled at that number. They are given in any order. */
export function bandsAround(bands: Band[]): PlotlyColours {
  const sorted = bands.toSorted((a, b) => a.value - b.value);
  const tickvals = sorted.map(({ value }) => value);
  const [first = 0, last = 0] = [tickvals[0], tickvals.at(-1)];
  const breaks = tickvals.slice(1).map((value, i) => (value + Number(tickvals[i])) / 2);
  const colours = sorted.length > 0 ? sorted.map(({ colour }) => colour) : [TRANSPARENT];
  // Plotly reads tags and entities in its text.
  const ticktext = sorted.map(({ label }) =>
    label.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  );
  return { ...banded(colours, breaks, first - 0.5, last + 0.5), colorbar: { tickvals, ticktext } };
}

/** Plotly has no scale of categories, so each key gets a number: its place in the domain. */
export function bandsOf(description: CategoricalDescription): Band[] {
  const labels = labelCategories(description);
  return description.colours.map((colour, value) => ({
    value,
    colour,
    label: labels[value] ?? '',
  }));
}

export function toColourAxis(description: Description): PlotlyColours {
  if (description.kind === 'categorical') return bandsAround(bandsOf(description));
  return description.kind === 'classed' ? classed(description) : continuous(description);
}
