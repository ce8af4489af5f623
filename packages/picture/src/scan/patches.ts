// Patches of flat colour. A pixel that matches all its neighbours is no blend at an edge.
import { apart, type Raster } from './raster';
import { findRegions, type Region, type Regions } from './regions';
import type { Shapes } from './shapes';

export type Patches = Regions<Region>;

/** How far apart two pixels of one flat colour may be. */
export const noiseIn = ({ isNoisy }: Raster): number => (isNoisy ? 9 : 2);

export function findPatches(raster: Raster): Patches {
  const { pixels, width, height, isNoisy } = raster;
  const noise = noiseIn(raster);
  const isLevel = (i: number, step: number): boolean =>
    apart(pixels[i]!, pixels[i - step]!) <= noise && apart(pixels[i]!, pixels[i + step]!) <= noise;
  // JPEG smears hue further than one pixel.
  const margin = isNoisy ? 2 : 1;
  function chooseFlat(y: number, wanted: Uint8Array): void {
    if (y < margin || y >= height - margin) return;
    for (let x = margin, i = y * width + x; x < width - margin; x++, i++) {
      const pixel = pixels[i];
      const isSame =
        pixel === pixels[i + margin] &&
        pixel === pixels[i - margin] &&
        pixel === pixels[i + margin * width] &&
        pixel === pixels[i - margin * width];
      if (
        isSame ||
        (isLevel(i, 1) && isLevel(i, width) && isLevel(i, margin) && isLevel(i, margin * width))
      )
        wanted[x] = 1;
    }
  }
  // Without noise any edge parts two patches, so one may take in the whole of a shaded fill.
  return findRegions(raster, chooseFlat, isNoisy ? noise : 36);
}

/** Whether a patch is part of a fill, and not of a line or a dot. */
export const isBroad = ({ area, rim }: Region, { unit }: Raster): boolean =>
  area / rim >= 4 * unit && area >= 150 * unit * unit;

export interface Borders {
  /** Pairs of patches that meet, once for each place where they were seen to. */
  meetings: [Region, Region][];
  /** About how many pixels are in shading or texture, of which a drawing has little. */
  softArea: number;
}

/** Walks across the picture and down it, from patch to patch. */
export function findBorders(raster: Raster, { list, labels }: Patches, shapes: Shapes): Borders {
  const { pixels, width, height, unit } = raster;
  const spacing = Math.round(4 * unit);
  const widestEdge = (raster.isNoisy ? 10 : 6) * unit;
  const meetings: Borders['meetings'] = [];
  let softLength = 0;
  // By label. Text and tangles of lines are all edge too, but the page shows through them.
  const isDense = [
    false,
    ...shapes.list.map((shape) => !shape.isText && shape.area > 0.5 * shape.width * shape.height),
  ];

  function walk(start: number, step: number, length: number): void {
    let [label, entered, left] = [0, 0, 0];
    for (let n = 0, i = start; n < length; n++, i += step) {
      const own = labels[i]!;
      if (own === 0) {
        // No edge is this wide, and a ruled line does not change along its way.
        if (
          n - left > 2 * widestEdge &&
          isDense[shapes.labels[i]!] &&
          pixels[i] !== pixels[i - step]
        )
          softLength++;
        continue;
      }
      if (own !== label) {
        if (label && n - left <= widestEdge) meetings.push([list[label - 1]!, list[own - 1]!]);
        // With no edge between two patches, one has shaded into the other.
        if (label && n - left === 1 && isDense[shapes.labels[i]!])
          softLength += Math.min(n - entered, (list[own - 1]!.area / list[own - 1]!.rim) * 8);
        label = own;
        entered = n;
      }
      left = n;
    }
  }
  for (let y = spacing; y < height - 2; y += spacing) walk(y * width, 1, width);
  for (let x = spacing; x < width - 2; x += spacing) walk(x, width, height);
  return { meetings, softArea: (softLength * spacing) / 2 };
}
