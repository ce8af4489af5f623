import { clamp } from './clamp';
import type { ColourInput } from './colour';
import { toRgb } from './convert';
import { notAColour } from './parse';

const byte = (value: number): number => Math.round(clamp(value) * 255);

/**
 * Lower-case hex, clipped to sRGB: six digits, or eight where the colour is translucent.
 *
 * @example
 * ```ts
 * import { toHex } from 'huewright/colour';
 *
 * toHex('hsl(120 100% 25%)'); // => '#008000'
 * ```
 */
export function toHex(input: ColourInput): string {
  const { r, g, b, alpha = 1 } = toRgb(input);
  if (Number.isNaN(r + g + b + alpha)) throw notAColour(input);
  const hex = `#${(0x1000000 | (byte(r) << 16) | (byte(g) << 8) | byte(b)).toString(16).slice(1)}`;
  return alpha < 1 ? hex + byte(alpha).toString(16).padStart(2, '0') : hex;
}
