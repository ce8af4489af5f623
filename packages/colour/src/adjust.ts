// The changes that a theme file can make to a colour. Each gives hex.
import type { ColourInput, Oklch } from './colour';
import { luminance } from './contrast';
import { toHex, toOklch, toRgb } from './convert';
import { clamp, shorterTurn } from './ranges';

/** Passes a finite number through. Anything else would come out as black. */
function checkAmount(amount: number): number {
  if (Number.isFinite(amount)) return amount;
  throw new TypeError(`An amount is a finite number, not ${String(amount)}.`);
}

/** Changes channels in OKLCH and clips the result to hex, with the alpha digits that it came with. */
function inOklch(colour: ColourInput, change: (oklch: Oklch) => Partial<Oklch>): string {
  const oklch = toOklch(colour);
  const hex = toHex({ ...oklch, ...change(oklch) });
  return oklch.alpha === undefined ? hex : hex.padEnd(9, 'f');
}

/** Multiplies OKLCH lightness by `1 + percent / 100`, so black stays black. */
export const lighten = (colour: ColourInput, percent: number): string =>
  inOklch(colour, ({ l }) => ({ l: clamp(l * (1 + checkAmount(percent) / 100)) }));

/** Multiplies OKLCH lightness by `1 - percent / 100`. */
export const darken = (colour: ColourInput, percent: number): string =>
  lighten(colour, -checkAmount(percent));

/** Turns OKLCH lightness over, and keeps hue and chroma. */
export const invert = (colour: ColourInput): string =>
  inOklch(colour, ({ l }) => ({ l: clamp(1 - l) }));

/** Multiplies OKLCH chroma by `1 + percent / 100`. */
export const saturate = (colour: ColourInput, percent: number): string =>
  inOklch(colour, ({ c }) => ({ c: Math.max(0, c * (1 + checkAmount(percent) / 100)) }));

/** Multiplies OKLCH chroma by `1 - percent / 100`. */
export const desaturate = (colour: ColourInput, percent: number): string =>
  saturate(colour, -checkAmount(percent));

/** The grey of the same OKLCH lightness. */
export const grayscale = (colour: ColourInput): string => inOklch(colour, () => ({ c: 0 }));

/** Turns the OKLCH hue. A grey has none, and stays as it is. */
export const shiftHue = (colour: ColourInput, degrees: number): string =>
  inOklch(colour, ({ h = 0 }) => ({ h: h + (checkAmount(degrees) % 360) }));

/** The colour of the opposite OKLCH hue. */
export const complement = (colour: ColourInput): string => shiftHue(colour, 180);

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

/**
 * Goes `percent` of the way from one colour to another in OKLCH. A grey takes the other's hue.
 *
 * @example
 * ```ts
 * import { mix } from 'huewright/colour';
 *
 * mix('white', 'blue'); // => '#74a3ff'
 * ```
 */
export function mix(from: ColourInput, to: ColourInput, percent = 50): string {
  const share = clamp(checkAmount(percent) / 100);
  const a = toOklch(from);
  const b = toOklch(to);
  const hue = a.h ?? b.h ?? 0;
  const [alphaA, alphaB] = [a.alpha ?? 1, b.alpha ?? 1];
  return toHex({
    mode: 'oklch',
    l: a.l + share * (b.l - a.l),
    c: a.c + share * (b.c - a.c),
    h: hue + share * shorterTurn((b.h ?? hue) - hue),
    alpha: alphaA * (1 - share) + alphaB * share,
  });
}

/** Mixes with white. */
export const tint = (colour: ColourInput, percent = 50): string => mix(colour, '#fff', percent);

/** Mixes with black. */
export const shade = (colour: ColourInput, percent = 50): string => mix(colour, '#000', percent);

/** Whichever of black and white has the higher WCAG ratio on a colour. Its alpha is ignored. */
export function blackOrWhite(background: ColourInput): string {
  const light = luminance(background) + 0.05;
  return light / 0.05 >= 1.05 / light ? '#000000' : '#ffffff';
}
