import { getDivergentSteppedPalette, getSequentialSteppedPalette } from '@huewright/tokens';
import type { DivergentPalette, SequentialPalette } from '@huewright/tokens';
import type { ColourScaleOptions } from '../scale/options';
import { rampOf, type ChosenRamp } from './choose-ramp';
import { neutralColour } from './greys';
import type { ScaleMode, ScalePalette } from './ramp';

/**
 * For each class, how many steps it lies from the middle: -1 just below, 1 just above, and 0 for
 * a class that holds values from both sides, or the middle alone. That one must have no hue.
 */
export function stepsFromMiddle(breaks: readonly number[], middle: number): number[] {
  const below = breaks.filter((value) => value <= middle).length;
  const isMiddleAlone = middle === 0 && breaks.includes(Number.MIN_VALUE);
  const neutral = breaks.includes(middle) && !isMiddleAlone ? 0 : 1;
  return Array.from({ length: breaks.length + 1 }, (_, i) =>
    i < below ? i - below : i - below + 1 - neutral,
  );
}

/** `count` places in a list of `length`, from its first to its last. */
export const spreadIndices = (count: number, length: number): number[] =>
  Array.from({ length: count }, (_, i) => Math.round((i * (length - 1)) / Math.max(1, count - 1)));

type Stretch = readonly [from: number, to: number];

// A ramp of one hue starts at the page colour and ends at black or white. Classes use neither end.
const SINGLE_HUE: Stretch = [0.1, 0.72];
// The same for one side of a diverging ramp. Beside a neutral class, the first must be stronger.
const SIDE: Stretch = [0.18, 0.9];
const SIDE_BESIDE_NEUTRAL: Stretch = [0.28, 0.9];

const along = ([from, to]: Stretch, index: number, count: number): number =>
  from + (to - from) * (count > 1 ? index / (count - 1) : 0.5);

function sequentialColours(
  ramp: ChosenRamp,
  count: number,
  { reverse, marks }: ColourScaleOptions = {},
): string[] {
  const { family, interpolator } = ramp;
  if (family === 'cyclic') return Array.from({ length: count }, (_, i) => interpolator(i / count));
  const [from, to] = family === 'single-hue' && !marks ? SINGLE_HUE : [0, 1];
  const stretch: Stretch = reverse ? [1 - to, 1 - from] : [from, to];
  return Array.from({ length: count }, (_, i) => interpolator(along(stretch, i, count)));
}

function divergingColours(
  { family, interpolator }: ChosenRamp,
  steps: number[],
  { mode, marks, symmetric = true }: ColourScaleOptions,
): string[] {
  const hasNeutral = steps.includes(0);
  return steps.map((step) => {
    if (step === 0) return family === 'own' || marks ? interpolator(0.5) : neutralColour(mode);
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
    ? sequentialColours(ramp, breaks.length + 1, options)
    : divergingColours(ramp, stepsFromMiddle(breaks, middle), options);
}

// The stepped palettes have this many stops past the palest. With few steps, they leave the last out.
const STOPS = 10;

function steppedHue(hue: SequentialPalette, mode: ScaleMode, count: number): string[] {
  const steps = Math.max(2, count - 1);
  if (mode !== 'css') return getSequentialSteppedPalette(steps, hue, mode).slice(-count);
  const { interpolator } = rampOf(hue, mode);
  const stretch = [0, Math.min(1, (steps + 5) / STOPS)] as const;
  const places = Array.from({ length: steps + 1 }, (_, i) => along(stretch, i, steps + 1));
  return places.slice(-count).map(interpolator);
}

/** The colours of `createSteppedScale`, which are the stepped palettes from end to end. */
export function steppedColours(
  palette: ScalePalette,
  mode: ScaleMode,
  breaks: number[],
  middle?: number,
): string[] {
  const count = breaks.length + 1;
  const ramp = rampOf(palette, mode);
  const { family, interpolator } = ramp;
  if (family === 'single-hue') return steppedHue(palette as SequentialPalette, mode, count);
  if (middle === undefined && family !== 'divergent') return sequentialColours(ramp, count);

  // With no middle given, it is the middle class, or the middle break.
  const places = breaks.map((_, i) => i + 1);
  const steps =
    middle === undefined ? stepsFromMiddle(places, count / 2) : stepsFromMiddle(breaks, middle);
  const side = Math.max(1, ...steps.map(Math.abs));
  if (family === 'divergent' && side <= STOPS) {
    const reach = Math.min(1, (side + 7) / STOPS);
    if (mode === 'css') return steps.map((step) => interpolator(0.5 + (reach * step) / side / 2));
    const colours = getDivergentSteppedPalette(side, palette as DivergentPalette, mode);
    return steps.map((step) => colours[side + step] as string);
  }
  const inset = steps.includes(0) ? 0 : 0.5;
  return steps.map((step) =>
    interpolator(0.5 + (step - Math.sign(step) * inset) / (side - inset) / 2),
  );
}
