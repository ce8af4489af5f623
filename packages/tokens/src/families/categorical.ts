import { checkCount } from '../arguments';
import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours } from '../names';

const ORDER = {
  l: ['blue', 'darkblue', 'pink', 'purple', 'teal', 'red', 'darkred', 'green'],
  d: ['blue', 'lightblue', 'pink', 'purple', 'teal', 'red', 'lightpink', 'green'],
};

export function categoricalPalette(colours: Colours, n: number, mode?: ColourMode): string[] {
  checkCount('The number of categories', n, 1, 8);
  const suffix = toModeSuffix(mode);
  return ORDER[suffix].slice(0, n).map((name) => colours[`${name}-${suffix}`]!);
}
