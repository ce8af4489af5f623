import { parseColour, toComponents, toGamut, toHex } from '@huewright/colour';
import type { JsonObject } from '@huewright/diagnostics';

const isByte = (value: unknown): boolean => Math.round(Number(value) * 255) / 255 === value;

/** A DTCG colour object, or nothing for a value such as `var(--x)`. */
export function writeColour(text: string): JsonObject | undefined {
  const colour = parseColour(text);
  if (!colour) return undefined;
  const { space, components, alpha } = toComponents(colour);
  // sRGB needs no fallback, and a hex that is only close would read as the intended value.
  const hasHex = space !== 'srgb' || components.every(isByte);
  return {
    colorSpace: space,
    components,
    alpha: alpha < 1 ? alpha : undefined,
    hex: hasHex ? toHex(toGamut(colour)).slice(0, 7) : undefined,
  };
}
