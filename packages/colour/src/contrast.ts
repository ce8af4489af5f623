// WCAG 2.2: "relative luminance", "contrast ratio", and criteria 1.4.3, 1.4.6 and 1.4.11.
import { convertRgbToLrgb } from 'culori/fn';
import type { ColourInput, Rgb } from './colour';
import { toClippedRgb } from './convert';

/** The colour seen where `foreground` is painted over `background`, composited in sRGB as on a page. */
export function blend(foreground: ColourInput, background: ColourInput): Rgb {
  const top = toClippedRgb(foreground);
  const bottom = toClippedRgb(background);
  const cover = top.alpha ?? 1;
  const alpha = 1 - (1 - cover) * (1 - (bottom.alpha ?? 1));
  const share = alpha === 0 ? 0 : cover / alpha;
  const mix = (channel: 'r' | 'g' | 'b'): number =>
    top[channel] * share + bottom[channel] * (1 - share);
  return { mode: 'rgb', r: mix('r'), g: mix('g'), b: mix('b'), ...(alpha < 1 && { alpha }) };
}

const WHITE: Rgb = { mode: 'rgb', r: 1, g: 1, b: 1 };

/** Relative luminance, from 0 for black to 1 for white. Alpha is ignored. */
export function luminance(colour: ColourInput): number {
  const { r, g, b } = convertRgbToLrgb(toClippedRgb(colour));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/**
 * From 1 to 21. A translucent foreground lies over the background, and that over white.
 *
 * @example
 * ```ts
 * import { contrastRatio, formatRatio } from 'huewright/colour';
 *
 * formatRatio(contrastRatio('#777', 'white')); // => '4.47:1'
 * ```
 */
export function contrastRatio(foreground: ColourInput, background: ColourInput): number {
  const page = blend(background, WHITE);
  const a = luminance(blend(foreground, page)) + 0.05;
  const b = luminance(page) + 0.05;
  return a > b ? a / b : b / a;
}

/** @internal Whether white text suits a page better than black. */
export const isDarkPage = (colour: ColourInput): boolean =>
  contrastRatio('white', colour) >= contrastRatio('black', colour);

export interface WcagLevels {
  /** Text, 4.5:1. */
  aa: boolean;
  /** Text, 7:1. */
  aaa: boolean;
  /** Large text, 3:1. */
  aaLarge: boolean;
  /** Large text, 4.5:1. */
  aaaLarge: boolean;
  /** Controls and chart marks, 3:1. */
  ui: boolean;
}

/** The levels that a contrast ratio passes. It is never rounded: 4.499 fails AA. */
export function wcagLevels(ratio: number): WcagLevels {
  if (typeof ratio !== 'number' || !(ratio >= 1))
    throw new RangeError(`Give a ratio of 1 or more, as contrastRatio() returns, not ${ratio}.`);
  return {
    aa: ratio >= 4.5,
    aaa: ratio >= 7,
    aaLarge: ratio >= 3,
    aaaLarge: ratio >= 4.5,
    ui: ratio >= 3,
  };
}

/** A ratio as text, rounded down so that a near miss never reads as a pass: `4.49:1`. */
export const formatRatio = (ratio: number): string =>
  `${Math.floor(Number((ratio * 100).toPrecision(15))) / 100}:1`;
