import type { ColourInput } from '../colour';
import { checkAmount } from './amount';
import { inOklch } from './in-oklch';

/** Turns the OKLCH hue. A grey has none, and stays as it is. */
export const shiftHue = (colour: ColourInput, degrees: number): string =>
  inOklch(colour, ({ h = 0 }) => ({ h: h + (checkAmount(degrees) % 360) }));

/** The colour of the opposite OKLCH hue. */
export const complement = (colour: ColourInput): string => shiftHue(colour, 180);
