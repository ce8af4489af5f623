// How a number is passed to one of d3's continuous scales.
import type { ScaleSequential } from 'd3-scale';

/** d3 makes all of `[0, 0, -10]` neutral, but is right about the same side written backwards. */
function mendOneSide(scale: ScaleSequential<string>): ScaleSequential<string> {
  const [start, middle, end = middle] = scale.domain() as [number, number, number?];
  if (start !== middle || end >= middle) return scale;
  const interpolator = scale.interpolator();
  return scale
    .copy()
    .domain([end, middle, start])
    .interpolator((t) => interpolator(1 - t));
}

/** The commonest scale, with d3's own arithmetic. Passing each value on to d3 takes twice as long. */
export function linearShortcut(scale: ScaleSequential<string>): (value: number) => string {
  const [start, end] = scale.domain();
  const slope = 1 / (end - start);
  const interpolator = scale.interpolator();
  if (start === end || scale.clamp()) return scale;
  return (value) => (Number.isNaN(value) ? scale(value) : interpolator((value - start) * slope));
}

/** A log scale cannot place a value from the other side of zero, and d3 does not call it unknown. */
export function mend(scale: ScaleSequential<string>): (value: number) => string {
  const colourOf = mendOneSide(scale);
  if (!('base' in scale)) return colourOf;
  const sign = Math.sign(scale.domain()[0]);
  return (value) => colourOf(value * sign < 0 ? NaN : value);
}
