import type { ColourInput } from '../colour';
import { checkAmount } from './amount';
import { inOklch } from './in-oklch';

/** Multiplies OKLCH chroma by `1 + percent / 100`. */
export const saturate = (colour: ColourInput, percent: number): string =>
  inOklch(colour, ({ c }) => ({ c: Math.max(0, c * (1 + checkAmount(percent) / 100)) }));

/** Multiplies OKLCH chroma by `1 - percent / 100`. */
export const desaturate = (colour: ColourInput, percent: number): string =>
  saturate(colour, -checkAmount(percent));

/** The grey of the same OKLCH lightness. */
export const grayscale = (colour: ColourInput): string => inOklch(colour, () => ({ c: 0 }));
