import { factsOf, type Facts } from '../facts';
import { zoneOf } from '../values/dates';
import type { ClassedDescription, Classes, ScaleClass } from './description';
import { asColour, asUnknown, type Readable } from './readable';

type Edges = [least: number | undefined, most: number | undefined];

function breaksOf(scale: Readable): number[] {
  const given = scale.thresholds?.() ?? scale.quantiles?.() ?? scale.domain();
  const breaks = given.slice(0, scale.range().length - 1).map(Number);
  if (!breaks.every((value, i) => Number.isFinite(value) && value >= (breaks[i - 1] ?? value)))
    throw new RangeError(`The scale's breaks must be rising numbers; got [${given.join(', ')}].`);
  // No value falls between two equal breaks, so the colour between them is never drawn.
  return [...new Set(breaks)];
}

function edgesOf(scale: Readable, { extent, edges = extent }: Facts): Edges {
  if (!scale.thresholds && !scale.quantiles) return [edges?.[0], edges?.[1]];
  const domain = scale.domain() as number[];
  return [domain[0], domain.at(-1)];
}

function classesOf(breaks: number[], [least, most]: Edges, hasZeroClass: boolean): ScaleClass[] {
  const [first = Infinity, last = -Infinity] = [breaks[0], breaks.at(-1)];
  const start = Number.isFinite(least) && Number(least) < first ? least : undefined;
  const end = Number.isFinite(most) && Number(most) >= last ? most : undefined;
  const limits = [start, ...breaks, end];
  const shown = (limit?: number): number | undefined => (limit === Number.MIN_VALUE ? 0 : limit);
  return limits.slice(1).map((limit, i) => {
    const [from, to] = [shown(limits[i]), shown(limit)];
    return { from, to, zero: hasZeroClass && from === 0 && to === 0 };
  });
}

export function describeClasses(scale: Readable): Classes {
  const facts = factsOf(scale);
  const breaks = breaksOf(scale);
  const classes = classesOf(breaks, edgesOf(scale, facts), facts.zero ?? false);
  const limits = classes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  const domain = [...limits.slice(0, 1), ...limits.slice(-1)];
  const [least = -Infinity, most = Infinity] = domain;
  const { extent } = facts;
  return {
    domain,
    breaks,
    classes,
    middle: facts.middle,
    clipped: extent ? [extent[0] < least, extent[1] > most] : [false, false],
    dates: facts.dates ?? (scale.quantiles ? undefined : zoneOf(scale.domain())),
    integers: facts.integers ?? false,
  };
}

export function describeClassed(scale: Readable): ClassedDescription {
  const classes = describeClasses(scale);
  return {
    kind: 'classed',
    ...classes,
    colours: [scale.range()[0], ...classes.breaks.map((value) => scale(value))].map(asColour),
    unknown: asUnknown(scale(undefined)),
    missing: factsOf(scale).missing ?? false,
    missingTexts: [...(factsOf(scale).missingTexts ?? [])],
  };
}
