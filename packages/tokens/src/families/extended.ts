import { checkCount } from '../arguments';
import { BASIC } from '../colours/basic';
import { EXTENDED } from '../colours/extended';
import { toModeSuffix, type ColourMode } from '../model/mode';
import { categoricalPalette } from './categorical';

/**
 * Hex colours for `n` unordered categories, from 1 to 12. The first eight are the default ones.
 * The last four are harder to tell apart, so label the marks too.
 * @example
 * import { getExtendedCategoricalPalette } from 'huewright/tokens';
 *
 * getExtendedCategoricalPalette(10).slice(8); // => ['#927150', '#af87b6']
 */
export function getExtendedCategoricalPalette(n: number, mode?: ColourMode): string[] {
  checkCount('The number of categories', n, 1, 12);
  return [...categoricalPalette(BASIC, 8, mode), ...EXTENDED[toModeSuffix(mode)]].slice(0, n);
}
