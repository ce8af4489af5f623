// Patches of flat colour. A pixel that matches all its neighbours is no blend at an edge.
import { apart, type Raster } from './raster';
import { findRegions, WANTED, type Region, type Regions } from './regions';

export type Patches = Regions<Region>;

/** How far apart two pixels of one flat colour may be. */
export const noiseIn = ({ isNoisy }: Raster): number => (isNoisy ? 9 : 1);

export function findPatches(raster: Raster): Patches {
  const { pixels, width, height, isNoisy } = raster;
  const noise = noiseIn(raster);
  const isLevel = (i: number, step: number): boolean =>
    apart(pixels[i]!, pixels[i - step]!) <= noise && apart(pixels[i]!, pixels[i + step]!) <= noise;
  // JPEG smears hue further than one pixel.
  const margin = isNoisy ? 2 : 1;
  const labels = new Int32Array(pixels.length);
  for (let y = margin; y < height - margin; y++)
    for (let i = y * width + margin, end = (y + 1) * width - margin; i < end; i++)
      if (
        isLevel(i, 1) &&
        isLevel(i, width) &&
        (!isNoisy || (isLevel(i, 2) && isLevel(i, 2 * width)))
      )
        labels[i] = WANTED;
  return findRegions(raster, labels, noise);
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
export function findBorders(raster: Raster, { list, labels }: Patches): Borders {
  const { pixels, width, height, unit } = raster;
  const spacing = Math.round(4 * unit);
  const widestEdge = (raster.isNoisy ? 10 : 6) * unit;
  const meetings: Borders['meetings'] = [];
  let softLength = 0;

  function walk(start: number, step: number, length: number): void {
    let [label, entered, left] = [0, 0, 0];
    for (let n = 0, i = start; n < length; n++, i += step) {
      if (labels[i] === 0) continue;
      if (n - left > 4 * widestEdge && pixels[i - 3 * step] !== pixels[i - 4 * step])
        softLength += n - left;
      if (labels[i] !== label) {
        if (label && n - left <= widestEdge)
          meetings.push([list[label - 1]!, list[labels[i]! - 1]!]);
        // With no edge between two patches, one has shaded into the other.
        if (label && n - left === 1) softLength += Math.min(n - entered, 4 * widestEdge);
        [label, entered] = [labels[i]!, n];
      }
      left = n;
    }
    if (length - left > 4 * widestEdge) softLength += length - left;
  }
  for (let y = spacing; y < height - 2; y += spacing) walk(y * width, 1, width);
  for (let x = spacing; x < width - 2; x += spacing) walk(x, width, height);
  return { meetings, softArea: (softLength * spacing) / 2 };
}
