import { checkCount } from '../arguments';
import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours } from '../names';
import { categoricalPalette } from './categorical';

export interface FocusPalette {
  palette: string[];
  emphasis: string;
  deemphasis: string;
}

export function focusPalette(colours: Colours, n: number, mode?: ColourMode): FocusPalette {
  checkCount('The number of categories', n, 1, 3);
  const suffix = toModeSuffix(mode);
  return {
    palette: [...categoricalPalette(colours, 2, mode), colours[`teal-${suffix}`]!].slice(0, n),
    emphasis: colours[`orange-${suffix}`]!,
    deemphasis: colours[`grey-${suffix}`]!,
  };
}
