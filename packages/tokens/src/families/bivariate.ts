import { checkCount, checkVariant } from '../arguments';
import { BIVARIATE } from '../colours/bivariate';
import { toModeSuffix, type ColourMode } from '../model/mode';

/** The variants of {@link getBivariatePalette}. Each names the hue of x, then the hue of y. */
export const BivariatePalette = /* @__PURE__ */ Object.freeze({
  RedBlue: 'red-blue',
  PurpleGreen: 'purple-green',
} as const);
export type BivariatePalette = (typeof BivariatePalette)[keyof typeof BivariatePalette];

/**
 * A square of hex colours for a map of two variables, each in `n` classes, from 2 to 4.
 * Read it as `rows[y][x]`: `rows[0][0]` is low in both, and is the nearest to the page colour.
 * @example
 * import { getBivariatePalette } from 'huewright/tokens';
 *
 * getBivariatePalette(2); // => [['#ebe7df', '#e05536'], ['#2d97dd', '#35174f']]
 */
export function getBivariatePalette(
  n: number,
  variant: BivariatePalette = 'red-blue',
  mode?: ColourMode,
): string[][] {
  checkCount('The number of classes on each side', n, 2, 4);
  checkVariant(variant, Object.values(BivariatePalette));
  return BIVARIATE[toModeSuffix(mode)][variant][n as 2 | 3 | 4].map((row) => [...row]);
}
