import { checkCount } from '../arguments';
import { createInterpolator, type Interpolator } from '../interpolator';
import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours } from '../names';
import { range, sampleRamp } from '../ramp';
import { checkHuePair, DivergentPalette } from '../variants';

export function divergentStops(
  colours: Colours,
  variant: DivergentPalette = DivergentPalette.RedBlue,
  mode?: ColourMode,
  stopsPerSide = 10,
): string[] {
  checkHuePair(variant);
  const suffix = toModeSuffix(mode);
  const side = (hue: string): string[] => range(1, stopsPerSide).map((step) => `d-${hue}-${step}`);
  const names = [...side(variant[0]).reverse(), 'sd-0', ...side(variant[1])];
  return names.map((name) => colours[`${name}-${suffix}`]!);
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
  createInterpolator(divergentStops(colours, variant, mode), colours[`grey-${toModeSuffix(mode)}`]);
