// Taste, as a cost: 0 for a colour that a graphics desk would print, and more as it goes muddy,
// dull, garish or dark. Separation alone would fill a palette with near-black and neon.
import { wrapHue, type Oklch } from '@huewright/colour';
import { at } from '../lists';
import { leastDistance, type Views } from '../measures/views';
import { turn } from '../paint/hue';
import { crowdingCost } from '../search/keep-apart';

// At every 30° of OKLCH hue: pink, red, orange, ochre, olive, green, teal, cyan, azure, blue,
// violet and magenta.
const DARKEST_ON_LIGHT = [0.42, 0.44, 0.6, 0.65, 0.6, 0.46, 0.44, 0.44, 0.4, 0.35, 0.4, 0.44];
const DARKEST_ON_DARK = [0.6, 0.6, 0.7, 0.8, 0.74, 0.62, 0.6, 0.6, 0.58, 0.58, 0.6, 0.62];
const LIGHTEST = [0.82, 0.76, 0.82, 0.89, 0.85, 0.81, 0.79, 0.81, 0.84, 0.82, 0.8, 0.82];
const BEST_CHROMA = [0.15, 0.16, 0.15, 0.14, 0.13, 0.125, 0.11, 0.11, 0.13, 0.14, 0.135, 0.13];

const OLIVE = 108;
const DULL_CHROMA = 0.095;

function atHue(table: number[], hue: number): number {
  const position = wrapHue(hue) / 30;
  const below = Math.floor(position);
  const share = position - below;
  return at(table, below % 12) * (1 - share) + at(table, (below + 1) % 12) * share;
}

export const over = (excess: number, unit: number): number =>
  excess > 0 ? (excess / unit) ** 2 : 0;

const bestChroma = (l: number, hue: number): number =>
  atHue(BEST_CHROMA, hue) - Math.max(0, l - 0.72) * 0.2;

/** The most chroma that a colour may have before it glows, which light colours do sooner. */
export const mostChroma = (l: number, hue: number): number => bestChroma(l, hue) + 0.04;

export function looksCost({ l, c, h = 0 }: Oklch, onLightPage: boolean): number {
  const darkest = atHue(onLightPage ? DARKEST_ON_LIGHT : DARKEST_ON_DARK, h);
  const olive = l < 0.75 ? over(26 - Math.abs(turn(h, OLIVE)), 15) : 0;
  return (
    over(darkest - l, 0.07) +
    over(l - atHue(LIGHTEST, h), 0.05) +
    over(DULL_CHROMA - Math.max(0, l - 0.72) * 0.15 - c, 0.022) +
    over(c - bestChroma(l, h), 0.04) +
    over(bestChroma(l, h) - c, 0.08) +
    olive
  );
}

/** Most charts stop at three or four series. */
export const LEADING = 4;

/** The separation wished for among the first `place + 1` colours. */
export const wish = (place: number): number => (place < 3 ? 22 : place < LEADING ? 17 : 15);

const WISH_WEIGHT = 0.4;

/** The cost of two shades that are closer than the aim, or than is wished. */
export function clashCost(
  a: Views,
  b: Views,
  aim: number,
  wished: number,
  firmness: number,
): number {
  const distance = leastDistance(a, b, wished);
  return crowdingCost(Math.max(0, aim - distance), firmness) + WISH_WEIGHT * (wished - distance);
}

/** The cost of two series that a reader would call by one name. The leading ones need more room. */
export function sameHueCost(a: number | undefined, b: number | undefined, place: number): number {
  if (a === undefined || b === undefined) return 0;
  const apart = Math.abs(turn(a, b));
  return place < LEADING ? over(80 - apart, 30) : over(42 - apart, 22);
}
