import { convertRgbToXyz65, convertXyz65ToP3, convertXyz65ToRec2020 } from 'culori/fn';
import { clamp } from './clamp';
import type { Colour, ColourInput, Oklch } from './colour';
import { toOklch, toRgb } from './convert';

export type Gamut = 'srgb' | 'display-p3' | 'rec2020';

type InGamutSpace = Extract<Colour, { r?: number; g?: number }> & Record<'r' | 'g' | 'b', number>;

const ROUNDING_NOISE = 1e-6;
const JUST_NOTICEABLE = 0.02;
const PRECISION = 0.0001;

function inSpaceOf(gamut: Gamut, colour: ColourInput): InGamutSpace {
  const rgb = toRgb(colour);
  if (gamut === 'srgb') return rgb;
  if (gamut === 'display-p3') return convertXyz65ToP3(convertRgbToXyz65(rgb));
  if (gamut === 'rec2020') return convertXyz65ToRec2020(convertRgbToXyz65(rgb));
  throw new RangeError(`"${gamut}" is not a gamut. Use srgb, display-p3 or rec2020.`);
}

function clip(colour: ColourInput, gamut: Gamut): InGamutSpace {
  const wide = inSpaceOf(gamut, colour);
  return { ...wide, r: clamp(wide.r), g: clamp(wide.g), b: clamp(wide.b) };
}

function oklabDistance(a: Oklch, b: Oklch): number {
  const angle = (((a.h ?? 0) - (b.h ?? 0)) * Math.PI) / 180;
  return Math.hypot(a.l - b.l, a.c - b.c * Math.cos(angle), b.c * Math.sin(angle));
}

/** Whether a screen of that gamut can show the colour. */
export function inGamut(colour: ColourInput, gamut: Gamut = 'srgb'): boolean {
  const { r, g, b } = inSpaceOf(gamut, colour);
  return Math.min(r, g, b) >= -ROUNDING_NOISE && Math.max(r, g, b) <= 1 + ROUNDING_NOISE;
}

function mostChroma(colour: Oklch, fits: (candidate: Oklch) => boolean): Oklch {
  if (fits(colour)) return colour;
  let low = 0;
  let high = Math.min(colour.c, 1);
  while (high - low > PRECISION) {
    const c = (low + high) / 2;
    if (fits({ ...colour, c })) low = c;
    else high = c;
  }
  return { ...colour, c: low };
}

/** Brings a colour into sRGB by lowering its chroma alone, so that hue and lightness hold exactly. */
export function fitChroma(colour: ColourInput): Oklch {
  const oklch = toOklch(colour);
  return mostChroma({ ...oklch, l: clamp(oklch.l) }, (candidate) => inGamut(candidate));
}

/** Maps a colour into a gamut as CSS Color 4 does: less chroma, until clipping goes unnoticed. */
export function toGamut(colour: ColourInput, gamut: Gamut = 'srgb'): Colour {
  if (inGamut(colour, gamut)) return clip(colour, gamut);
  const oklch = toOklch(colour);
  if (oklch.l >= 1 || oklch.l <= 0) return clip({ ...oklch, c: 0 }, gamut);
  const clipsUnnoticed = (candidate: Oklch): boolean =>
    oklabDistance(candidate, toOklch(clip(candidate, gamut))) < JUST_NOTICEABLE;
  return clip(mostChroma(oklch, clipsUnnoticed), gamut);
}
