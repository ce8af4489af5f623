import { toRgb } from '@huewright/colour';
import type { Pixels } from '@huewright/picture';
import { dot, minus, type Rgb } from '#packages/picture/src/rgb';
import { unpack } from '#packages/picture/src/scan/raster';
import { isGrey } from '#packages/picture/src/svg/trace';

/** How far a pixel may be from a series' colour, in 8-bit RGB, and still be taken for it. */
const REACH = 40;
/** Text and grid lines are paler and darker greys, so a grey series takes only its own. */
const GREY_REACH = 6;

function bytesOf(colour: string): Rgb {
  const { r, g, b } = toRgb(colour);
  return [r * 255, g * 255, b * 255];
}

/**
 * A preview of a picture in other colours. A pixel at a mark's edge is part page and part series,
 * and moves by that part. The result is opaque, and is never measured.
 */
export function repaint(image: Pixels, from: string[], to: string[], page: string): Pixels {
  const paper = bytesOf(page);
  const series = from.map((colour, i) => ({
    ink: minus(bytesOf(colour), paper),
    move: minus(bytesOf(to[i]!), bytesOf(colour)),
    isGrey: isGrey(colour),
  }));

  function repaintOne(pixel: Rgb): number[] {
    const seen = minus(pixel, paper);
    let best = { miss: Infinity, share: 0, move: [0, 0, 0] };
    for (const { ink, move, isGrey } of series) {
      const share = isGrey ? 1 : Math.max(0, Math.min(1, dot(seen, ink) / dot(ink, ink)));
      const miss = Math.hypot(...seen.map((value, i) => value - share * ink[i]!));
      const reach = isGrey ? GREY_REACH : REACH * share;
      if (miss <= reach && miss < best.miss) best = { miss, share, move };
    }
    return pixel.map((value, i) => value + best.share * best.move[i]!);
  }

  const data = new Uint8ClampedArray(image.data);
  const known = new Map<number, number[]>();
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]! / 255;
    for (let i = 0; i < 3; i++) data[at + i] = data[at + i]! * alpha + paper[i]! * (1 - alpha);
    const key = (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;
    if (!known.has(key)) known.set(key, [...repaintOne(unpack(key)), 255]);
    data.set(known.get(key)!, at);
  }
  return { ...image, data };
}
