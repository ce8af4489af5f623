import {
  getDivergentSteppedPalette,
  getSequentialSteppedPalette,
  type ColourMode,
} from '@huewright/tokens';
import { isDivergent, toInterpolator, type Ramp } from '../ramps/ramp';
import { stepsFromMiddle } from './sides';

const MOST_ON_A_SIDE = 10;

export function checkSteps(palette: Ramp, count: number): void {
  const most = typeof palette === 'string' ? 11 : 21;
  if (!Number.isInteger(count) || count < 2 || count > most)
    throw new RangeError(
      `The number of steps (one more than of thresholds) must be a whole number from 2 to ${most}; got ${count}.`,
    );
}

/** The colours of `createSteppedScale`, which are the stepped palettes from end to end. */
export function steppedColours(
  palette: Ramp,
  mode: ColourMode,
  breaks: number[],
  middle?: number,
): string[] {
  const count = breaks.length + 1;
  if (typeof palette === 'string' || palette == null)
    return getSequentialSteppedPalette(Math.max(2, count - 1), palette, mode).slice(-count);

  const interpolator = toInterpolator(palette, mode);
  if (middle === undefined && !isDivergent(palette))
    return Array.from({ length: count }, (_, i) => interpolator(count > 1 ? i / (count - 1) : 0.5));

  // With no middle given, it is the middle class, or the middle break.
  const places = breaks.map((_, i) => i + 1);
  const steps =
    middle === undefined ? stepsFromMiddle(places, count / 2) : stepsFromMiddle(breaks, middle);
  const side = Math.max(1, ...steps.map(Math.abs));
  if (isDivergent(palette) && side <= MOST_ON_A_SIDE) {
    const colours = getDivergentSteppedPalette(side, palette, mode);
    return steps.map((step) => colours[side + step] as string);
  }
  const inset = steps.includes(0) ? 0 : 0.5;
  return steps.map((step) =>
    interpolator(0.5 + (step - Math.sign(step) * inset) / (side - inset) / 2),
  );
}
