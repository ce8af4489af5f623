import * as culori from 'culori/fn';
import type { Colour, ColourInput, Oklch } from './colour';
import { toOklch, toRgb } from './convert';
import { multiply, type Matrix } from './matrix';
import { bisect, clamp } from './ranges';

export type Gamut = 'srgb' | 'display-p3' | 'rec2020';

type InGamutSpace = Extract<Colour, { r?: number; g?: number }> & Record<'r' | 'g' | 'b', number>;

const ROUNDING_NOISE = 1e-6;
const JUST_NOTICEABLE = 0.02;
const PRECISION = 0.0001;

// Ottosson's matrices for Oklab, by way of the cube roots of the three cones' responses.
// They have every digit that culori's do, so that `fitChroma` and `inGamut` agree. Its own
// converter would make `fitChroma` take twice as long.
const OKLAB_TO_CONE_ROOTS: Matrix = [
  [1, 0.3963377773761749, 0.2158037573099136],
  [1, -0.1055613458156586, -0.0638541728258133],
  [1, -0.0894841775298119, -1.2914855480194092],
];
const CONES_TO_LINEAR: Matrix = [
  [4.0767416360759574, -3.3077115392580616, 0.2309699031821044],
  [-1.2684379732850317, 2.6097573492876887, -0.3413193760026573],
  [-0.0041960761386756, -0.7034186179359362, 1.7076146940746117],
];
/** What `inGamut` allows of an sRGB channel, in linear light. */
const LEAST_LINEAR = -ROUNDING_NOISE / 12.92;
const MOST_LINEAR = (1 + ROUNDING_NOISE / 1.055) ** 2.4;

function inSpaceOf(gamut: Gamut, colour: ColourInput): InGamutSpace {
  const rgb = toRgb(colour);
  if (gamut === 'srgb') return rgb;
  if (gamut === 'display-p3') return culori.convertXyz65ToP3(culori.convertRgbToXyz65(rgb));
  if (gamut === 'rec2020') return culori.convertXyz65ToRec2020(culori.convertRgbToXyz65(rgb));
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

function mostChroma(colour: Oklch, fits: (chroma: number) => boolean): Oklch {
  if (fits(colour.c)) return colour;
  return { ...colour, c: bisect([0, Math.min(colour.c, 1)], PRECISION, fits) };
}

const cube = (value: number): number => value * value * value;

/** Brings a colour into sRGB by lowering its chroma alone, so that hue and lightness hold exactly. */
export function fitChroma(colour: ColourInput): Oklch {
  const oklch = toOklch(colour);
  const l = clamp(oklch.l);
  const { a, b } = culori.convertLchToLab({ l, c: 1, h: oklch.h });
  // The search for fixes asks this millions of times, and `inGamut` takes six powers for each.
  return mostChroma({ ...oklch, l }, (chroma) => {
    const roots = multiply(OKLAB_TO_CONE_ROOTS, [l, chroma * a, chroma * b]);
    const linear = multiply(CONES_TO_LINEAR, [cube(roots[0]), cube(roots[1]), cube(roots[2])]);
    return linear.every((channel) => channel >= LEAST_LINEAR && channel <= MOST_LINEAR);
  });
}

/** Maps a colour into a gamut as CSS Color 4 does: less chroma, until clipping goes unnoticed. */
export function toGamut(colour: ColourInput, gamut: Gamut = 'srgb'): Colour {
  if (inGamut(colour, gamut)) return clip(colour, gamut);
  const oklch = toOklch(colour);
  if (oklch.l >= 1 || oklch.l <= 0) return clip({ ...oklch, c: 0 }, gamut);
  const clipsUnnoticed = (c: number): boolean => {
    const candidate = { ...oklch, c };
    return oklabDistance(candidate, toOklch(clip(candidate, gamut))) < JUST_NOTICEABLE;
  };
  return clip(mostChroma(oklch, clipsUnnoticed), gamut);
}
