// A picture as it is seen: opaque, with one number for each pixel.
import type { Rgb } from '../rgb';
import type { Pixels, Place } from '../types';

export interface Raster {
  /** 0xrrggbb, row by row. */
  pixels: Int32Array;
  width: number;
  height: number;
  /** Of a very large picture, only one pixel in this many is read each way. */
  stride: number;
  /** Sizes are judged in these: 1 for a chart of about 640 by 400, and 2 for one twice as wide. */
  unit: number;
  /** Whether it has been through JPEG or the like, so that no colour is exact. */
  isNoisy: boolean;
}

const MOST_PIXELS = 12_000_000;
const USUAL_SIDE = 500;

export const unpack = (pixel: number): Rgb => [pixel >> 16, (pixel >> 8) & 255, pixel & 255];
export const pack = (colour: Rgb): number => (colour[0] << 16) | (colour[1] << 8) | colour[2];

/** The largest difference in any channel. */
export const apart = (p: number, q: number): number =>
  p === q
    ? 0
    : Math.max(
        Math.abs((p >> 16) - (q >> 16)),
        Math.abs(((p >> 8) & 255) - ((q >> 8) & 255)),
        Math.abs((p & 255) - (q & 255)),
      );

export const placeOf = ({ width, stride }: Raster, index: number): Place => ({
  x: (index % width) * stride,
  y: Math.floor(index / width) * stride,
});

/** Drawn edges only rise or fall. Compression leaves faint ripples beside them. */
function hasRipples(pixels: Int32Array): boolean {
  let [changes, ripples] = [0, 0];
  for (let i = 1; i < pixels.length - 1; i += 7) {
    if (pixels[i] === pixels[i - 1]) continue;
    const green = (pixels[i]! >> 8) & 255;
    const before = green - ((pixels[i - 1]! >> 8) & 255);
    const after = green - ((pixels[i + 1]! >> 8) & 255);
    changes++;
    if (before * after > 0 && Math.abs(before + after) < 12) ripples++;
  }
  return ripples > 0.06 * changes;
}

export function toRaster(image: Pixels, background: Rgb): Raster {
  const { data } = image;
  const stride = Math.ceil(Math.sqrt((image.width * image.height) / MOST_PIXELS));
  const [width, height] = [Math.ceil(image.width / stride), Math.ceil(image.height / stride)];
  const pixels = new Int32Array(width * height);
  const over = (at: number, channel: number): number =>
    Math.round(
      background[channel]! + ((data[at + channel]! - background[channel]!) * data[at + 3]!) / 255,
    );
  for (let y = 0, i = 0; y < height; y++)
    for (let x = 0, at = y * stride * image.width * 4; x < width; x++, at += stride * 4)
      pixels[i++] =
        data[at + 3] === 255
          ? (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!
          : (over(at, 0) << 16) | (over(at, 1) << 8) | over(at, 2);
  const unit = Math.max(1, Math.sqrt(width * height) / USUAL_SIDE);
  return { pixels, width, height, stride, unit, isNoisy: hasRipples(pixels) };
}
