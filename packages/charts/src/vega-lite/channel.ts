import { labelBreaks } from '@huewright/d3';
import type {
  CategoricalDescription,
  ClassedDescription,
  ContinuousDescription,
} from '@huewright/d3';
import { asKey, blanksOf, placesOf, type Key } from '../shared/categories';
import { spreadOf, type Spread } from '../shared/quantities';
import { TRANSPARENT, type Description } from '../shared/read-scale';
import { literal } from './expressions';

/** A threshold scale must be quantitative, and only a time unit makes such a field parse dates. */
export const WHOLE_DATE = 'utcyearmonthdatehoursminutessecondsmilliseconds' as const;

/** The `color` channel of an encoding. */
export interface Channel {
  field?: string;
  title?: string;
  timeUnit?: typeof WHOLE_DATE;
  type: 'quantitative' | 'temporal' | 'nominal';
  scale: Omit<Spread, 'type'> & {
    type: Spread['type'] | 'threshold' | 'ordinal';
    domain: (Key | null)[];
    range: string[];
    interpolate?: 'rgb';
    clamp?: boolean;
    nice?: boolean;
    zero?: boolean;
  };
  legend?: { labelExpr?: string; values?: string[] | number[] | boolean[] };
}

function continuous(description: ContinuousDescription): Channel {
  const { dates, colours, stops } = description;
  const spread = spreadOf(description);
  // Vega spreads a longer range over two or three numbers, but pairs it off with any other domain.
  const isPaired = dates !== undefined || spread.domain.length > 3;
  const domain = isPaired ? stops.map(({ value }) => value) : spread.domain;
  const zero = dates || spread.type === 'log' ? {} : { zero: false };
  return {
    type: dates ? 'temporal' : 'quantitative',
    scale: {
      ...spread,
      domain,
      range: colours,
      interpolate: 'rgb',
      clamp: true,
      nice: false,
      ...zero,
    },
  };
}

const classed = (description: ClassedDescription): Channel => ({
  type: 'quantitative',
  scale: { type: 'threshold', domain: description.breaks, range: description.colours },
  legend: { labelExpr: `${literal(['', ...labelBreaks(description)])}[datum.index]` },
});

function categorical(description: CategoricalDescription): Channel {
  const { domain, colours, unknown = TRANSPARENT } = description;
  const known = placesOf(description);
  const values = known.map(([value]) => asKey('Vega-Lite', value));
  const blanks = [null, ...blanksOf(description)];
  return {
    type: 'nominal',
    scale: {
      type: 'ordinal',
      domain: [...values, ...blanks],
      range: [...known.map(([, place]) => colours[place] ?? unknown), ...blanks.map(() => unknown)],
    },
    legend: { values: values.slice(0, domain.length) as string[] },
  };
}

export function toChannel(description: Description): Channel {
  if (description.kind === 'categorical') return categorical(description);
  return description.kind === 'classed' ? classed(description) : continuous(description);
}
