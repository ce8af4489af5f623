// Colours as points in sRGB, from 0 to 255. Programs blend in this space, so every anti-aliased or
// translucent pixel lies on a straight line between the colours that made it.
import { toHex } from '@huewright/colour';

export type Rgb = [r: number, g: number, b: number];

export const plus = (p: Rgb, q: Rgb, times = 1): Rgb => [
  p[0] + q[0] * times,
  p[1] + q[1] * times,
  p[2] + q[2] * times,
];
export const minus = (p: Rgb, q: Rgb): Rgb => plus(p, q, -1);
export const mix = (p: Rgb, q: Rgb, share: number): Rgb => plus(p, minus(q, p), share);
export const dot = (p: Rgb, q: Rgb): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
export function gap(p: Rgb, q: Rgb): number {
  const r = p[0] - q[0];
  const g = p[1] - q[1];
  const b = p[2] - q[2];
  return Math.sqrt(r * r + g * g + b * b);
}

export const BLACK: Rgb = [0, 0, 0];

export const meanOf = (colours: Rgb[]): Rgb =>
  colours.reduce((sum, colour) => plus(sum, colour, 1 / colours.length), BLACK);

/** Brightness as JPEG defines it, which JPEG keeps sharp. */
export const luma = (p: Rgb): number => 0.299 * p[0] + 0.587 * p[1] + 0.114 * p[2];

/** What is left of a colour when the grey of its brightness is taken away. */
export function hueOf(p: Rgb): Rgb {
  const grey = luma(p);
  return [p[0] - grey, p[1] - grey, p[2] - grey];
}

/** How far along the way from `from` to `to` a colour is, from 0 to 1, and how far off that way. */
export function between(colour: Rgb, from: Rgb, to: Rgb): { share: number; miss: number } {
  // From the sides of the triangle, since this runs too often to make vectors.
  const way = gap(from, to);
  const gone = gap(from, colour);
  const toGo = gap(colour, to);
  const along = (way * way + gone * gone - toGo * toGo) / (2 * way);
  if (!(along > 0) || way === 0) return { share: 0, miss: gone };
  if (along >= way) return { share: 1, miss: toGo };
  return { share: along / way, miss: Math.sqrt(Math.max(0, gone * gone - along * along)) };
}

/** A gap that trusts what JPEG keeps: brightness most, and how strong a hue is least. */
export function noisyGap(p: Rgb, q: Rgb): number {
  const [one, other] = [hueOf(p), hueOf(q)];
  const inStrength = gap(one, BLACK) - gap(other, BLACK);
  const inHue = gap(one, other) ** 2 - inStrength ** 2;
  return Math.sqrt((1.7 * (luma(p) - luma(q))) ** 2 + 0.5 * inHue + 0.15 * inStrength ** 2);
}

/** How much hue a colour has that does not come from what it is drawn on. */
export const hueOver = (colour: Rgb, ground: Rgb): number =>
  between(hueOf(colour), BLACK, hueOf(ground)).miss;

/** Under this much hue, a colour is grey. */
export const GREY = 15;

export function hexOf(colour: Rgb): string {
  const share = (channel: number): number => Math.max(0, Math.min(1, channel / 255));
  return toHex({ mode: 'rgb', r: share(colour[0]), g: share(colour[1]), b: share(colour[2]) });
}
