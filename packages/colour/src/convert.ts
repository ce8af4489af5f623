// culori's converters are called one by one: its `converter()` needs modes registered globally.
import * as culori from 'culori/fn';
import type { Colour, ColourInput, Hsv, Lab65, Oklch, Rgb } from './colour';
import { notAColour, toColour } from './parse';
import { clamp } from './ranges';

/** culori reads a missing channel as 0, though its types ask for them all. */
type Converters = {
  [Mode in Colour['mode']]: (colour: Required<Extract<Colour, { mode: Mode }>>) => Rgb;
};

const TO_RGB: Converters = {
  rgb: (rgb: Partial<Rgb>) => ({ r: 0, g: 0, b: 0, ...rgb }) as Rgb,
  lrgb: (lrgb) => culori.convertLrgbToRgb(lrgb),
  hsl: (hsl) => culori.convertHslToRgb(hsl),
  hsv: (hsv) => culori.convertHsvToRgb(hsv),
  hwb: (hwb) => culori.convertHwbToRgb(hwb),
  lab: (lab) => culori.convertLabToRgb(lab),
  lab65: (lab) => culori.convertLab65ToRgb(lab),
  lch: (lch) => culori.convertLabToRgb(culori.convertLchToLab(lch)),
  oklab: (lab) => culori.convertOklabToRgb(lab),
  oklch: (lch) => culori.convertOklabToRgb(culori.convertLchToLab(lch)),
  p3: (p3) => culori.convertXyz65ToRgb(culori.convertP3ToXyz65(p3)),
  a98: (a98) => culori.convertXyz65ToRgb(culori.convertA98ToXyz65(a98)),
  rec2020: (rec) => culori.convertXyz65ToRgb(culori.convertRec2020ToXyz65(rec)),
  prophoto: (pro) => culori.convertXyz50ToRgb(culori.convertProphotoToXyz50(pro)),
  xyz50: (xyz) => culori.convertXyz50ToRgb(xyz),
  xyz65: (xyz) => culori.convertXyz65ToRgb(xyz),
};

/** Converts to sRGB without clipping, so a wide-gamut colour keeps its place. */
export function toRgb(input: ColourInput): Rgb {
  const colour = toColour(input);
  if (!Object.hasOwn(TO_RGB, colour.mode)) throw notAColour(input);
  return TO_RGB[colour.mode](colour as never);
}

/** sRGB with each channel clipped: what hex can hold, and what every measure here works on. */
export function toClippedRgb(input: ColourInput): Rgb {
  const rgb = toRgb(input);
  rgb.r = clamp(rgb.r);
  rgb.g = clamp(rgb.g);
  rgb.b = clamp(rgb.b);
  return rgb;
}

/** Going between spaces leaves a grey with this much colour at most. Hex has none under 0.001. */
const ROUNDING_NOISE = 0.0003;

/** Converts to OKLCH. A grey from another space has no hue. */
export function toOklch(input: ColourInput): Oklch {
  const colour = toColour(input);
  if (colour.mode === 'oklch') return { l: 0, c: 0, ...colour };
  const oklab = culori.convertRgbToOklab(toRgb(colour));
  const isGrey = oklab.a ** 2 + oklab.b ** 2 < ROUNDING_NOISE ** 2;
  return { ...culori.convertLabToLch(isGrey ? { ...oklab, a: 0, b: 0 } : oklab), mode: 'oklch' };
}

/** Converts to HSV, clipped to sRGB. A grey has no hue. */
export function toHsv(input: ColourInput): Hsv {
  const rgb = toClippedRgb(input);
  const hsv = culori.convertRgbToHsv(rgb);
  const isGrey = hsv.s * hsv.v < ROUNDING_NOISE;
  return isGrey ? culori.convertRgbToHsv({ ...rgb, r: hsv.v, g: hsv.v, b: hsv.v }) : hsv;
}

/** Converts to CIELAB under D65, where `l` is the lightness L*. */
export function toLab65(input: ColourInput): Lab65 {
  const colour = toColour(input);
  if (colour.mode === 'lab65') return { l: 0, a: 0, b: 0, ...colour };
  return culori.convertRgbToLab65(toRgb(colour));
}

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
