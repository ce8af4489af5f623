import { luminance, shorterTurn, toOklch } from '@huewright/colour';

/** Under this OKLCH chroma a colour reads as grey, and its hue is an accident of rounding. */
const GREY_CHROMA = 0.02;
/** Where black and white have equal contrast. */
const MIDDLE_LUMINANCE = 0.179;

export function hueOf(colour: string): number | undefined {
  const { c, h } = toOklch(colour);
  return c < GREY_CHROMA ? undefined : h;
}

/** The shorter turn from one hue to another, from -180 to 180. */
export const turn = (from: number, to: number): number => shorterTurn(to - from);

export const isLight = (page: string): boolean => luminance(page) > MIDDLE_LUMINANCE;
