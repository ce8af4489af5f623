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
export const gap = (p: Rgb, q: Rgb): number =>
  Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);

export const BLACK: Rgb = [0, 0, 0];

/** Brightness as JPEG defines it, which JPEG keeps sharp. */
export const luma = (p: Rgb): number => 0.299 * p[0] + 0.587 * p[1] + 0.114 * p[2];

/** What is left of a colour when its grey is taken away. */
export function tintOf(p: Rgb): Rgb {
  const grey = (p[0] + p[1] + p[2]) / 3;
  return [p[0] - grey, p[1] - grey, p[2] - grey];
}

/** How far along the way from `from` to `to` a colour is, from 0 to 1, and how far off that way. */
export function between(colour: Rgb, from: Rgb, to: Rgb): { share: number; miss: number } {
  const way = minus(to, from);
  const share = Math.max(0, Math.min(1, dot(minus(colour, from), way) / (dot(way, way) || 1)));
  return { share, miss: gap(colour, plus(from, way, share)) };
}

/** How much hue a colour has that does not come from what it is drawn on. */
export const hueOver = (colour: Rgb, ground: Rgb): number =>
  between(tintOf(colour), BLACK, tintOf(ground)).miss;

/** Under this much hue, a colour is grey. */
export const GREY = 14;

export function hexOf(colour: Rgb): string {
  const share = (channel: number): number => Math.max(0, Math.min(1, channel / 255));
  return toHex({ mode: 'rgb', r: share(colour[0]), g: share(colour[1]), b: share(colour[2]) });
}
