// A picture as it is seen: opaque, with one number for each pixel.
import { mix, plus, type Rgb } from '../rgb';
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

/**
 * Drawn edges only rise or fall, and compression leaves faint ripples beside them. A heap of
 * translucent marks has some too, but none out on the page.
 */
function hasRipples(pixels: Int32Array): boolean {
  let [changes, ripples, onPage] = [0, 0, 0];
  for (let i = 1; i < pixels.length - 1; i += 7) {
    if (pixels[i] === pixels[i - 1]) continue;
    const green = (pixels[i]! >> 8) & 255;
    const before = green - ((pixels[i - 1]! >> 8) & 255);
    const after = green - ((pixels[i + 1]! >> 8) & 255);
    changes++;
    // Gradients are dithered, but by less.
    if (before * after <= 2 || Math.abs(before + after) >= 16) continue;
    ripples++;
    if (apart(pixels[i]!, pixels[0]!) < 24) onPage++;
  }
  return ripples > (onPage > 0.005 * changes ? 0.04 : 0.12) * changes;
}

const overBackground = (rgba: number, background: Rgb): number =>
  pack(plus(mix(background, unpack(rgba >>> 8), (rgba & 255) / 255), [0.5, 0.5, 0.5]));

/** Fills `row` from the bytes at `start`. A run of equal pixels is worked out once. */
function readRow(
  row: Int32Array,
  bytes: DataView,
  start: number,
  step: number,
  background: Rgb,
): void {
  const { length } = row;
  for (let x = 0, at = start; x < length;) {
    const rgba = bytes.getInt32(at);
    const seen = (rgba & 255) === 255 ? (rgba >> 8) & 0xffffff : overBackground(rgba, background);
    do {
      row[x++] = seen;
      at += step;
    } while (x < length && bytes.getInt32(at) === rgba);
  }
}

export function toRaster(image: Pixels, background: Rgb): Raster {
  const { data } = image;
  const stride = Math.ceil(Math.sqrt((image.width * image.height) / MOST_PIXELS));
  const [width, height] = [Math.ceil(image.width / stride), Math.ceil(image.height / stride)];
  const pixels = new Int32Array(width * height);
  const bytes = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const step = 4 * stride;
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    readRow(row, bytes, y * image.width * step, step, background);
  }
  const unit = Math.max(1, Math.sqrt(width * height) / USUAL_SIDE);
  return { pixels, width, height, stride, unit, isNoisy: hasRipples(pixels) };
}
