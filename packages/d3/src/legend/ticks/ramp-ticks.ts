import type { ContinuousDescription } from '../../describe/description';
import { positionOf, segmentsOf } from '../../describe/transform';
import { DAY, onTheClock } from '../labels/dates';
import { roundOutward } from '../labels/rounding';
import { spell, type Spelling } from '../labels/spell';
import type { AnyLegendOptions } from '../options';
import { roundValues } from './round-values';
import { allFit, keepClear, type Reach, type Tick } from './tick';

/** A value that is labelled before any round one: the middle, or an open end. */
interface Landmark {
  value: number;
  at: number;
  sign: string;
}

const MOST_TICKS = 50;
/** Ticks must mark out this share of a bar, or of each half of one, for it to be read. */
const LEAST_COVER = 0.4;

function roundEnd({ dates }: ContinuousDescription, end: number, start: number): number {
  if (!dates) return roundOutward(end, start);
  const unit = [DAY, 60_000, 1000].find((size) => Math.abs(end - start) > 30 * size) ?? 1;
  const clock = Number(onTheClock(end, dates));
  const rounded = (end > start ? Math.ceil(clock / unit) : Math.floor(clock / unit)) * unit;
  return Math.round(end) + rounded - Math.round(clock);
}

function landmarksOf(description: ContinuousDescription): Landmark[] {
  const { domain, middle, clipped } = description;
  const [start = 0, end = 0] = [domain[0], domain.at(-1)];
  const openEnd = (value: number, other: number, at: number): Landmark => ({
    value: roundEnd(description, value, other),
    at,
    sign: value > other ? '≥ ' : '≤ ',
  });
  const ends = [];
  if (clipped[0]) ends.push(openEnd(start, end, 0));
  if (clipped[1]) ends.push(openEnd(end, start, 1));
  if (middle === undefined) return ends;
  const at = positionOf(description, middle);
  return ends.some((open) => open.at === at) ? ends : [{ value: middle, at, sign: '' }, ...ends];
}

/** Round values for the whole bar. A half that they would leave bare gets its own. */
function chooseValues(description: ContinuousDescription, count: number): number[] {
  const { domain, middle } = description;
  const whole: [number, number] = [domain[0] ?? 0, domain.at(-1) ?? 0];
  const parts = middle === undefined ? [whole] : segmentsOf(domain);
  const shared = roundValues(description, whole, count);

  return parts.flatMap(([from, to]) => {
    const isCovered = (values: number[]): boolean => {
      const places = [...values, middle ?? []].flat().map((v) => positionOf(description, v));
      return Math.max(...places) - Math.min(...places) >= LEAST_COVER / parts.length;
    };
    let values = shared.filter((value) => Math.sign(value - from) !== Math.sign(value - to));
    for (let own = Math.max(1, count / parts.length); !isCovered(values); own++) {
      if (own > count + 6) return [from, to];
      values = roundValues(description, [from, to], own);
    }
    return values;
  });
}

/** The two ends come first, since they tell how far the scale runs. */
const endsFirst = (ticks: Tick[]): Tick[] => [...ticks.slice(-1), ...ticks.slice(0, -1)];

/** The ticks of a continuous bar whose labels fit, evenly spaced wherever that can be done. */
export function tickRamp(
  description: ContinuousDescription,
  { ticks: wanted, format, locale }: AnyLegendOptions,
  room: { count: number; reach: Reach },
): Tick[] {
  const { domain, dates, transform } = description;
  const [least, most] = [Math.min(...domain), Math.max(...domain)];
  const isListed = Array.isArray(wanted);
  const isLogarithmic = transform.type === 'log' || transform.type === 'symlog';
  const compactFrom = isLogarithmic && !isListed ? 1000 : undefined;
  const spelling: Spelling = { format, locale, dates, compactFrom };
  if (wanted === 0 || (isListed && wanted.length === 0)) return [];
  const landmarks = landmarksOf(description);

  function label(values: number[]): [fixed: Tick[], round: Tick[]] {
    const places = [...new Set(values)]
      .filter((value) => value >= least && value <= most)
      .map((value) => ({ value, at: positionOf(description, value), sign: '' }))
      .sort((a, b) => a.at - b.at);
    const all = [...landmarks, ...places];
    const labels = spell(
      all.map(({ value }) => value),
      spelling,
    );
    const ticks = all.map(({ at, sign }, i) => ({ at, label: labels[i] ? sign + labels[i] : '' }));
    const fixed = keepClear(ticks.slice(0, landmarks.length), room.reach);
    const rest = ticks.slice(landmarks.length);
    return [fixed, rest.filter((tick) => allFit([...fixed, tick], room.reach))];
  }

  let count = Math.min(typeof wanted === 'number' ? wanted : room.count, MOST_TICKS);
  let [fixed, round] = label(isListed ? wanted.map(Number) : chooseValues(description, count));
  while (!isListed && count > 2 && !allFit(round, room.reach))
    [fixed, round] = label(chooseValues(description, --count));
  return keepClear([...fixed, ...endsFirst(round)], room.reach).sort((a, b) => a.at - b.at);
}
