import { blend, toHex, toOklch, type ColourInput } from '@huewright/colour';
import { recognisePalette } from '@huewright/design';
import { BACKGROUNDS } from '@huewright/tokens';
import { checkPixels } from './check-pixels';
import type { ChartColours, Pixels, Place } from './types';

export interface FindOptions {
  /** What shows through a transparent picture. Defaults to white. */
  background?: ColourInput;
}

const FEWEST_PIXELS = 12;
const MOST_COLOURS = 256;

/** Finds the page of a chart, its colours, and whether they are series or a ramp. */
export function findChartColours(image: Pixels, options: FindOptions = {}): ChartColours {
  checkPixels(image);
  const { width } = image;
  const pixels = new Uint32Array(new Uint8Array(image.data).buffer);
  const flats = new Map<number, { count: number; place: Place }>();
  pixels.forEach((pixel, i) => {
    if (![1, -1, width, -width].every((step) => pixels[i + step] === pixel)) return;
    const flat = flats.get(pixel) ?? { count: 0, place: { x: i % width, y: (i / width) | 0 } };
    flat.count++;
    flats.set(pixel, flat);
  });
  const behind = options.background ?? BACKGROUNDS.light;
  const [ground, ...rest] = [...flats.values()]
    .filter(({ count }) => count >= FEWEST_PIXELS)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_COLOURS)
    .map(({ place }) => {
      const start = (place.y * width + place.x) * 4;
      const [r = 0, g = 0, b = 0, a = 0] = image.data.subarray(start, start + 4);
      const own = { mode: 'rgb', r: r / 255, g: g / 255, b: b / 255, alpha: a / 255 } as const;
      return { colour: toHex(blend(own, behind)), place, isClear: a < 255 };
    });
  const page = ground?.colour ?? toHex(behind);
  const assumed = ground?.isClear && !options.background && { assumedPage: true };
  const marks = rest.filter(({ colour }) => toOklch(colour).c > 0.03);
  if (marks.length === 0) return { page, ...assumed, palettes: [], reason: 'It has no marks.' };
  const { type, order } = recognisePalette(marks.map(({ colour }) => colour));
  const ordered = order.flatMap((index) => marks[index] ?? []);
  const palette = {
    type,
    ...(type === 'categorical' && { marks: 'fills' as const }),
    colours: ordered.map(({ colour }) => colour),
    places: ordered.map(({ place }) => place),
  };
  return { page, ...assumed, palettes: [palette] };
}
