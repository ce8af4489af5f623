/** sRGB, with channels from 0 to 1. A wide-gamut colour goes outside that range. */
export interface Rgb {
  mode: 'rgb';
  r: number;
  g: number;
  b: number;
  alpha?: number;
}

/** Lightness from 0 to 1, chroma from 0 to about 0.4, and a hue in degrees, which a grey lacks. */
export interface Oklch {
  mode: 'oklch';
  l: number;
  c: number;
  h?: number;
  alpha?: number;
}

/** A hue in degrees, which a grey lacks, with saturation and value from 0 to 1. */
export interface Hsv {
  mode: 'hsv';
  h?: number;
  s: number;
  v: number;
  alpha?: number;
}

/** CIELAB under D65, with L* from 0 to 100. CSS's `lab()` is under D50, and has the mode `lab`. */
export interface Lab65 {
  mode: 'lab65';
  l: number;
  a: number;
  b: number;
  alpha?: number;
}

type InMode<Mode extends string, Channel extends string> = Mode extends unknown
  ? { mode: Mode; alpha?: number } & { [Name in Channel]?: number }
  : never;

/** A colour in the shape that culori uses. A channel that is left out is CSS's `none`. */
export type Colour =
  | InMode<'rgb' | 'lrgb' | 'p3' | 'a98' | 'prophoto' | 'rec2020', 'r' | 'g' | 'b'>
  | InMode<'lab' | 'lab65' | 'oklab', 'l' | 'a' | 'b'>
  | InMode<'lch' | 'oklch', 'l' | 'c' | 'h'>
  | InMode<'xyz50' | 'xyz65', 'x' | 'y' | 'z'>
  | InMode<'hsl', 'h' | 's' | 'l'>
  | InMode<'hsv', 'h' | 's' | 'v'>
  | InMode<'hwb', 'h' | 'w' | 'b'>;

/** A CSS colour, bare hex, or a parsed colour. */
export type ColourInput = string | Colour;
