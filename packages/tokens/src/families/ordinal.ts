import { checkCount } from '../arguments';
import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours } from '../names';
import { range, sampleRamp } from '../ramp';
import { checkHue, type OrdinalPalette } from '../variants';

export function ordinalStops(
  colours: Colours,
  variant: OrdinalPalette = 'blue',
  mode?: ColourMode,
): string[] {
  checkHue(variant);
  const suffix = toModeSuffix(mode);
  const names = [...range(1, 4).map((step) => `o-${variant}-${step}`), 'so-10'];
  return names.map((name) => colours[`${name}-${suffix}`]!);
}

export function ordinalPalette(
  colours: Colours,
  steps: number,
  variant?: OrdinalPalette,
  mode?: ColourMode,
): string[] {
  checkCount('The number of steps', steps, 2, 5);
  return sampleRamp(ordinalStops(colours, variant, mode).slice(0, steps + 1), steps);
}
