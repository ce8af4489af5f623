import { simulateVision, type Vision } from '@huewright/colour';
import { checkPixels } from './check-pixels';
import type { Pixels } from './types';

/** A chart repeats its colours. A photograph has too many to keep. */
const MOST_REMEMBERED = 1 << 16;

/** A copy of a picture, as a reader with that vision sees it. Alpha is kept. */
export function simulatePicture(image: Pixels, vision: Vision): Pixels {
  checkPixels(image);
  const { width, height } = image;
  const data = new Uint8ClampedArray(image.data);
  const known = new Map<number, number[]>();
  for (let i = 0; i < data.length; i += 4) {
    const [r, g, b] = [data[i] ?? 0, data[i + 1] ?? 0, data[i + 2] ?? 0];
    const key = (r << 16) | (g << 8) | b;
    let bytes = known.get(key);
    if (!bytes) {
      const seen = simulateVision({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255 }, vision);
      bytes = [seen.r * 255, seen.g * 255, seen.b * 255];
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(key, bytes);
    }
    data.set(bytes, i);
  }
  return { data, width, height };
}
