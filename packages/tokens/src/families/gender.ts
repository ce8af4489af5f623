import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours, ColourWithUsage } from '../names';

export type GenderPalette = Record<string, ColourWithUsage> &
  Record<'nonbinary' | 'female' | 'male', ColourWithUsage>;

export function genderPalette(colours: Colours, mode?: ColourMode): GenderPalette {
  const suffix = toModeSuffix(mode);
  return {
    nonbinary: { colour: colours[`taupe-${suffix}`]!, usage: 'Non-binary' },
    female: { colour: colours[`purple-${suffix}`]!, usage: 'Female' },
    male: { colour: colours[`blue-${suffix}`]!, usage: 'Male' },
  };
}
