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
