import { clamp } from '../clamp';
import type { ColourInput } from '../colour';
import { toRgb } from '../convert';
import { toHex } from '../hex';
import { checkAmount } from './amount';

/** The colour with an alpha from 0 to 1, as eight digits of hex even when it is opaque. */
export function setAlpha(colour: ColourInput, alpha: number): string {
  return toHex({ ...toRgb(colour), alpha: clamp(checkAmount(alpha)) }).padEnd(9, 'f');
}

/** Multiplies alpha by `1 + amount`. */
export function solidify(colour: ColourInput, amount: number): string {
  const rgb = toRgb(colour);
  // Sassy reads alpha as a percentage with two decimals, which decides how halves round.
  const percentage = Math.round((rgb.alpha ?? 1) * 100 * 100) / 100;
  return setAlpha(rgb, (percentage / 100) * (1 + checkAmount(amount)));
}

/** Multiplies alpha by `1 - amount`. */
export const fade = (colour: ColourInput, amount: number): string =>
  solidify(colour, -checkAmount(amount));
