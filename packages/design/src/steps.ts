import { distance, type ColourInput, type Vision } from '@huewright/colour';
import { pathThrough } from './mix';
import { MEASURED_VISIONS, viewsOf } from './views';

const MOST_STEPS = 10;
// In a longer ramp neighbours differ by little more than the rounding of hex.
const MOST_STEPS_IN_ORDER = 24;

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

export const stepsBetween = (colours: readonly ColourInput[]): number[] =>
  colours.slice(1).map((colour, i) => distance(colours[i]!, colour));

/** The ten steps between t = 0, 0.1, ... 1, or a shorter ramp's own steps. */
function measuredSteps(ramp: readonly ColourInput[]): number[] {
  if (ramp.length < 2) throw new RangeError('A ramp needs at least 2 colours.');
  if (ramp.length <= MOST_STEPS + 1) return stepsBetween(ramp);
  const path = pathThrough(ramp);
  return stepsBetween(Array.from({ length: MOST_STEPS + 1 }, (_, i) => path(i / MOST_STEPS)));
}

/** The mean CIEDE2000 step of a ramp. One of more than 11 colours is sampled at t = 0, 0.1, ... 1. */
export function meanStep(ramp: readonly ColourInput[]): number {
  const steps = measuredSteps(ramp);
  return sum(steps) / steps.length;
}

/** The standard deviation of those steps over their mean: 0 for a perfectly even ramp. */
export function unevenness(ramp: readonly ColourInput[]): number {
  const steps = measuredSteps(ramp);
  const mean = sum(steps) / steps.length;
  return mean && Math.sqrt(sum(steps.map((step) => (step - mean) ** 2)) / steps.length) / mean;
}

/** A step whose lightness stands still or runs against its ramp, and the first vision where it does. */
export interface Reversal {
  indices: [number, number];
  vision: Vision;
}

/** The steps that break a ramp's order of lightness. A monotonic ramp has none. */
export function lightnessReversals(
  ramp: readonly ColourInput[],
  visions = MEASURED_VISIONS,
): Reversal[] {
  const views = ramp.map((colour) => viewsOf(colour, ['normal', ...visions]));
  const rise = (from: number, to: number, v: number): number =>
    views[to]![v]!.l - views[from]![v]!.l;
  const stride = Math.ceil((ramp.length - 1) / MOST_STEPS_IN_ORDER);
  return views.slice(stride).flatMap((_, i) => {
    const direction = Math.sign(rise(0, ramp.length - 1, 0));
    const vision = visions.find((_, v) => direction * rise(i, i + stride, v + 1) <= 0);
    return vision ? [{ indices: [i, i + stride], vision }] : [];
  });
}
