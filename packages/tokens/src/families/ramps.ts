// The ramps of one hue, or of two, whose stops are named colours.
import { checkCount, checkVariant } from '../arguments';
import { createInterpolator, sampleRamp, type Interpolator } from '../interpolator';
import type { ColourMode } from '../model/mode';
import { inMode, type Colours } from '../names';
import { checkHuePair, DivergentPalette, SequentialPalette } from '../variants';

const stopNames = (ramp: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${ramp}-${i + 1}`);

export function ordinalStops(
  colours: Colours,
  variant: SequentialPalette = 'blue',
  mode?: ColourMode,
): string[] {
  checkVariant(variant, Object.values(SequentialPalette));
  return [...stopNames(`o-${variant}`, 4), 'so-10'].map(inMode(colours, mode));
}

export function ordinalPalette(
  colours: Colours,
  steps: number,
  variant?: SequentialPalette,
  mode?: ColourMode,
): string[] {
  checkCount('The number of steps', steps, 2, 5);
  return sampleRamp(ordinalStops(colours, variant, mode).slice(0, steps + 1), steps);
}

export function sequentialStops(
  colours: Colours,
  variant: SequentialPalette = 'blue',
  mode?: ColourMode,
): string[] {
  checkVariant(variant, Object.values(SequentialPalette));
  return ['sd-0', ...stopNames(`s-${variant}`, 9), 'so-10'].map(inMode(colours, mode));
}

export function sequentialPalette(
  colours: Colours,
  steps: number,
  variant?: SequentialPalette,
  mode?: ColourMode,
): string[] {
  checkCount('The number of steps', steps, 2, 10);
  return sampleRamp(sequentialStops(colours, variant, mode).slice(0, steps + 6), steps + 1);
}

export const sequentialInterpolator = (
  colours: Colours,
  variant?: SequentialPalette,
  mode?: ColourMode,
): Interpolator =>
  createInterpolator(sequentialStops(colours, variant, mode), inMode(colours, mode)('grey'));

export function divergentStops(
  colours: Colours,
  variant: DivergentPalette = DivergentPalette.RedBlue,
  mode?: ColourMode,
  stopsPerSide = 10,
): string[] {
  checkHuePair(variant);
  const side = (hue: string): string[] => stopNames(`d-${hue}`, stopsPerSide);
  return [...side(variant[0]).reverse(), 'sd-0', ...side(variant[1])].map(inMode(colours, mode));
}

export function divergentPalette(
  colours: Colours,
  steps: number,
  variant?: DivergentPalette,
  mode?: ColourMode,
): string[] {
  checkCount('The number of steps on each side', steps, 1, 10);
  const stops = divergentStops(colours, variant, mode, Math.min(steps + 7, 10));
  return sampleRamp(stops, steps * 2 + 1);
}

export const divergentInterpolator = (
  colours: Colours,
  variant?: DivergentPalette,
  mode?: ColourMode,
): Interpolator =>
  createInterpolator(divergentStops(colours, variant, mode), inMode(colours, mode)('grey'));
