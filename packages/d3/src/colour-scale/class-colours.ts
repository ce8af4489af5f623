import { stepsFromMiddle } from '../classes/sides';
import type { ChosenRamp } from './choose-ramp';
import { neutralColour } from './greys';
import type { ColourScaleOptions } from './options';

type Stretch = readonly [from: number, to: number];

// A ramp of one hue starts at the page colour and ends at black or white. Classes use neither end.
const SINGLE_HUE: Stretch = [0.1, 0.72];
// The same for one side of a divergent ramp. Beside a neutral class, the first must be stronger.
const SIDE: Stretch = [0.18, 0.9];
const SIDE_BESIDE_NEUTRAL: Stretch = [0.28, 0.9];

const along = ([from, to]: Stretch, index: number, count: number): number =>
  from + (to - from) * (count > 1 ? index / (count - 1) : 0.5);

function sequentialColours(ramp: ChosenRamp, count: number, reverse = false): string[] {
  const { family, interpolator } = ramp;
  if (family === 'cyclic') return Array.from({ length: count }, (_, i) => interpolator(i / count));
  const [from, to] = family === 'single-hue' ? SINGLE_HUE : [0, 1];
  const stretch: Stretch = reverse ? [1 - to, 1 - from] : [from, to];
  return Array.from({ length: count }, (_, i) => interpolator(along(stretch, i, count)));
}

function divergingColours(
  { family, interpolator }: ChosenRamp,
  steps: number[],
  { mode, symmetric = true }: ColourScaleOptions,
): string[] {
  const hasNeutral = steps.includes(0);
  return steps.map((step) => {
    if (step === 0) return family === 'own' ? interpolator(0.5) : neutralColour(mode);
    const side = Math.sign(step);
    const count = Math.max(...steps.map((other) => (symmetric ? Math.abs(other) : other * side)));
    const inset = hasNeutral ? 0 : 0.5;
    const strength =
      family === 'own'
        ? (Math.abs(step) - inset) / (count - inset)
        : along(hasNeutral ? SIDE_BESIDE_NEUTRAL : SIDE, Math.abs(step) - 1, count);
    return interpolator(0.5 + (side * strength) / 2);
  });
}

/** A colour for each class. A ramp of the user's own is used from end to end. */
export function classColours(
  ramp: ChosenRamp,
  breaks: number[],
  middle: number | undefined,
  options: ColourScaleOptions,
): string[] {
  return middle === undefined
    ? sequentialColours(ramp, breaks.length + 1, options.reverse)
    : divergingColours(ramp, stepsFromMiddle(breaks, middle), options);
}
