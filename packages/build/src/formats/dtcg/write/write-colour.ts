import { toComponents, toGamut, toHex, toOklch, type ColourComponents } from '@huewright/colour';
import type { JsonObject } from '@huewright/diagnostics';
import { CEILINGS, findOutOfRange } from '../ranges';

const isByte = (value: unknown): boolean => Math.round(Number(value) * 255) / 255 === value;

/** The schema wants a hue from 0 up to, but not including, 360. */
function wrapHue(colour: ColourComponents): ColourComponents {
  const components = colour.components.map((value, i) => {
    const isOutside =
      value !== 'none' && CEILINGS[colour.space][i] === 360 && (value < 0 || value >= 360);
    return isOutside ? ((value % 360) + 360) % 360 : value;
  });
  return { ...colour, components: components as ColourComponents['components'] };
}

function fitsSchema({ space, components }: ColourComponents): boolean {
  // The schema holds XYZ to the range of RGB, though D65's white lies outside it.
  return findOutOfRange(space.startsWith('xyz') ? 'srgb' : space, components) < 0;
}

/** A colour outside the range of its own space is the same colour in OKLCH, where chroma has no end. */
function toSchema(text: string): ColourComponents {
  const own = wrapHue(toComponents(text));
  if (fitsSchema(own)) return own;
  const oklch = toOklch(text);
  return wrapHue(
    toComponents({ ...oklch, l: Math.min(1, Math.max(0, oklch.l)), c: Math.max(0, oklch.c) }),
  );
}

/** A DTCG colour object. */
export function writeColour(text: string): JsonObject {
  const { space, components, alpha } = toSchema(text);
  // sRGB needs no fallback, and a hex that is only close would read as the intended value.
  const hasHex = space !== 'srgb' || components.every(isByte);
  return {
    colorSpace: space,
    components,
    alpha: alpha < 1 ? alpha : undefined,
    hex: hasHex ? toHex(toGamut(text)).slice(0, 7) : undefined,
  };
}
