// culori's converters are called one by one: its `converter()` needs modes registered globally.
import {
  convertA98ToXyz65,
  convertHslToRgb,
  convertHsvToRgb,
  convertHwbToRgb,
  convertLab65ToRgb,
  convertLabToLch,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertRgbToHsv,
  convertRgbToLab65,
  convertRgbToOklab,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
} from 'culori/fn';
import { clamp } from './clamp';
import type { Colour, ColourInput, Hsv, Lab65, Oklch, Rgb } from './colour';
import { notAColour, toColour } from './parse';

/** culori reads a missing channel as 0, though its types ask for them all. */
const whole = <C extends Colour>(colour: C): Required<C> => colour as Required<C>;

/** Converts to sRGB without clipping, so a wide-gamut colour keeps its place. */
export function toRgb(input: ColourInput): Rgb {
  const colour = toColour(input);
  switch (colour.mode) {
    case 'rgb':
      return { r: 0, g: 0, b: 0, ...colour };
    case 'lrgb':
      return convertLrgbToRgb(whole(colour));
    case 'hsl':
      return convertHslToRgb(whole(colour));
    case 'hsv':
      return convertHsvToRgb(whole(colour));
    case 'hwb':
      return convertHwbToRgb(whole(colour));
    case 'lab':
      return convertLabToRgb(whole(colour));
    case 'lab65':
      return convertLab65ToRgb(whole(colour));
    case 'lch':
      return convertLabToRgb(convertLchToLab(whole(colour)));
    case 'oklab':
      return convertOklabToRgb(whole(colour));
    case 'oklch':
      return convertOklabToRgb(convertLchToLab(whole(colour)));
    case 'p3':
      return convertXyz65ToRgb(convertP3ToXyz65(whole(colour)));
    case 'a98':
      return convertXyz65ToRgb(convertA98ToXyz65(whole(colour)));
    case 'rec2020':
      return convertXyz65ToRgb(convertRec2020ToXyz65(whole(colour)));
    case 'prophoto':
      return convertXyz50ToRgb(convertProphotoToXyz50(whole(colour)));
    case 'xyz50':
      return convertXyz50ToRgb(whole(colour));
    case 'xyz65':
      return convertXyz65ToRgb(whole(colour));
    default:
      throw notAColour(input);
  }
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
  const oklab = convertRgbToOklab(toRgb(colour));
  const isGrey = oklab.a ** 2 + oklab.b ** 2 < ROUNDING_NOISE ** 2;
  return { ...convertLabToLch(isGrey ? { ...oklab, a: 0, b: 0 } : oklab), mode: 'oklch' };
}

/** Converts to HSV, clipped to sRGB. A grey has no hue. */
export function toHsv(input: ColourInput): Hsv {
  const rgb = toClippedRgb(input);
  const hsv = convertRgbToHsv(rgb);
  const isGrey = hsv.s * hsv.v < ROUNDING_NOISE;
  return isGrey ? convertRgbToHsv({ ...rgb, r: hsv.v, g: hsv.v, b: hsv.v }) : hsv;
}

/** Converts to CIELAB under D65, where `l` is the lightness L*. */
export function toLab65(input: ColourInput): Lab65 {
  const colour = toColour(input);
  if (colour.mode === 'lab65') return { l: 0, a: 0, b: 0, ...colour };
  return convertRgbToLab65(toRgb(colour));
}
