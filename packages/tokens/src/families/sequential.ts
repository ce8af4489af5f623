import { checkCount } from '../arguments';
import { createInterpolator, type Interpolator } from '../interpolator';
import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours } from '../names';
import { range, sampleRamp } from '../ramp';
import { checkHue, type SequentialPalette } from '../variants';

export function sequentialStops(
  colours: Colours,
  variant: SequentialPalette = 'blue',
  mode?: ColourMode,
): string[] {
  checkHue(variant);
  const suffix = toModeSuffix(mode);
  const names = ['sd-0', ...range(1, 9).map((step) => `s-${variant}-${step}`), 'so-10'];
  return names.map((name) => colours[`${name}-${suffix}`]!);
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
  createInterpolator(
    sequentialStops(colours, variant, mode),
    colours[`grey-${toModeSuffix(mode)}`],
  );
