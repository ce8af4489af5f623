import { clamp } from '../clamp';
import type { ColourInput } from '../colour';
import { checkAmount } from './amount';
import { inOklch } from './in-oklch';

/** Multiplies OKLCH lightness by `1 + percent / 100`, so black stays black. */
export const lighten = (colour: ColourInput, percent: number): string =>
  inOklch(colour, ({ l }) => ({ l: clamp(l * (1 + checkAmount(percent) / 100)) }));

/** Multiplies OKLCH lightness by `1 - percent / 100`. */
export const darken = (colour: ColourInput, percent: number): string =>
  lighten(colour, -checkAmount(percent));

/** Turns OKLCH lightness over, and keeps hue and chroma. */
export const invert = (colour: ColourInput): string =>
  inOklch(colour, ({ l }) => ({ l: clamp(1 - l) }));
