import { factsOf, type DateZone } from '../facts';
import { DAY } from '../values/dates';
import type { ColourStop, ContinuousDescription, ScaleTransform } from './description';
import { asColour, asUnknown, type Readable } from './readable';
import { segmentsOf, valueBetween } from './transform';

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
    colour: asColour(scale(value)),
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
    String(scale(valueBetween(transform, [start, end], share)));
  return [0.1, 0.7].every(
    (beyond) => colourAt(-beyond) === colourAt(0) && colourAt(1 + beyond) === colourAt(1),
  );
}

export function describeContinuous(scale: Readable): ContinuousDescription {
  const { extent, cyclic = false, ...facts } = factsOf(scale);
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
    unknown: asUnknown(scale(undefined)),
    missing: facts.missing ?? false,
    missingTexts: [...(facts.missingTexts ?? [])],
    clipped: cyclic ? [false, false] : beyond,
    dates: facts.dates ?? zoneOfTimeScale(scale),
    integers: facts.integers ?? false,
  };
}
