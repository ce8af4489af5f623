import type { ColourInput, Oklch } from './colour';
import { contrastRatio } from './contrast';
import { toHex, toOklch } from './convert';
import { fitChroma } from './gamut';
import { toColour } from './parse';
import { bisect } from './ranges';

const PRECISION = 0.0002;

/** The passing colour whose lightness is nearest, in either direction. */
function nearestPassing(start: Oklch, passes: (hex: string) => boolean): string | undefined {
  const at = (l: number): string => toHex(fitChroma({ ...start, l }));
  const passesAt = (l: number): boolean => passes(at(l));
  const found = [0, 1].filter(passesAt).map((end) => bisect([end, start.l], PRECISION, passesAt));
  const [nearest] = found.sort((a, b) => Math.abs(a - start.l) - Math.abs(b - start.l));
  return nearest === undefined ? undefined : at(nearest);
}

/**
 * The nearest colour of the same hue that has `ratio` on `background`, as hex. Alpha is kept where
 * the ratio allows it. Returns nothing where neither black nor white has the ratio.
 *
 * @example
 * ```ts
 * import { adjustForContrast } from 'huewright/colour';
 *
 * adjustForContrast('#777', 'white', 4.5); // => '#767676'
 * ```
 */
export function adjustForContrast(
  foreground: ColourInput,
  background: ColourInput,
  ratio = 4.5,
): string | undefined {
  if (!(ratio >= 1 && ratio <= 21))
    throw new RangeError(`A contrast ratio is a number from 1 to 21, not ${ratio}.`);
  const page = toColour(background);
  // Candidates are judged as hex, so that rounding cannot turn a pass into a miss.
  const passes = (hex: string): boolean => contrastRatio(hex, page) >= ratio;
  const hex = toHex(foreground);
  if (passes(hex)) return hex;
  const start = toOklch(hex);
  return (
    nearestPassing(start, passes) ??
    (start.alpha === undefined ? undefined : adjustForContrast(hex.slice(0, 7), page, ratio))
  );
}
