import * as culori from 'culori/fn';
import type { Colour, Rgb } from '../colour';
import { toComponents } from '../components';
import { toRgb } from '../convert';
import { wrapHue } from '../ranges';
import { componentsToColour, type ColourSpace, type Component } from '../spaces';

/** A colour part-way through a calculation, where even the alpha may be `none`. */
export interface Working {
  space: ColourSpace;
  components: [Component, Component, Component];
  alpha: Component;
}

export const orZero = (value: Component): number => (value === 'none' ? 0 : value);

export function mapComponents(
  components: Working['components'],
  change: (value: Component, i: 0 | 1 | 2) => Component,
): Working['components'] {
  return [change(components[0], 0), change(components[1], 1), change(components[2], 2)];
}

/** Far outside sRGB the saturation comes out negative, which stands for the opposite hue. */
function toHsl(rgb: Rgb): Colour {
  const hsl = culori.convertRgbToHsl(rgb);
  if (!Number.isFinite(hsl.s)) return { ...hsl, s: 0 };
  return hsl.s < 0 ? { ...hsl, h: wrapHue((hsl.h ?? 0) + 180), s: -hsl.s } : hsl;
}

const FROM_RGB: Record<ColourSpace, (rgb: Rgb) => Colour> = {
  srgb: (rgb) => rgb,
  'srgb-linear': (rgb) => culori.convertRgbToLrgb(rgb),
  hsl: toHsl,
  hwb: (rgb) => culori.convertRgbToHwb(rgb),
  lab: (rgb) => culori.convertRgbToLab(rgb),
  lch: (rgb) => culori.convertLabToLch(culori.convertRgbToLab(rgb), 'lch'),
  oklab: (rgb) => culori.convertRgbToOklab(rgb),
  oklch: (rgb) => ({ ...culori.convertLabToLch(culori.convertRgbToOklab(rgb)), mode: 'oklch' }),
  'display-p3': (rgb) => culori.convertXyz65ToP3(culori.convertRgbToXyz65(rgb)),
  'a98-rgb': (rgb) => culori.convertXyz65ToA98(culori.convertRgbToXyz65(rgb)),
  'prophoto-rgb': (rgb) => culori.convertXyz50ToProphoto(culori.convertRgbToXyz50(rgb)),
  rec2020: (rgb) => culori.convertXyz65ToRec2020(culori.convertRgbToXyz65(rgb)),
  'xyz-d65': (rgb) => culori.convertRgbToXyz65(rgb),
  'xyz-d50': (rgb) => culori.convertRgbToXyz50(rgb),
};

// CSS Color 4, "Analogous components": those that share a letter here measure the same thing.
const KINDS: Partial<Record<ColourSpace, string>> = {
  hsl: 'HCL',
  hwb: 'HWK',
  lab: 'Lxy',
  oklab: 'Lxy',
  lch: 'LCH',
  oklch: 'LCH',
};
const kindsOf = (space: ColourSpace): string => KINDS[space] ?? 'RGB';

const ROUNDING_NOISE = 1e-5;

/** Makes a grey exact, so that it takes no hue from the rounding in its conversion. */
function evenOutGrey(rgb: Rgb): Rgb {
  const { r, g, b } = rgb;
  return Math.max(r, g, b) - Math.min(r, g, b) < ROUNDING_NOISE ? { ...rgb, r: g, b: g } : rgb;
}

/** Converts without clipping. A grey loses its hue, and what was missing stays missing. */
export function toSpace(colour: Working, space: ColourSpace): Working {
  if (colour.space === space) return colour;
  const rgb = evenOutGrey(toRgb(componentsToColour({ ...colour, alpha: 1 })));
  const converted = toComponents(FROM_RGB[space](rgb)).components;
  const missing = [...kindsOf(colour.space)].filter((_, i) => colour.components[i] === 'none');
  const components = mapComponents(converted, (value, i) =>
    missing.includes(kindsOf(space).charAt(i)) ? 'none' : value,
  );
  return { space, components, alpha: colour.alpha };
}
