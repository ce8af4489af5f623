// Patches of flat colour. A pixel that matches all its neighbours is no blend at an edge.
import { apart, type Raster } from './raster';
import { findRegions, type Region, type Regions } from './regions';
import type { Shapes } from './shapes';

export type Patches = Regions<Region>;

/** How far apart two pixels of one flat colour may be. */
export const noiseIn = ({ isNoisy }: Raster): number => (isNoisy ? 9 : 2);

/** How far in from its edge a mark is flat. JPEG smears hue further than one pixel. */
const marginIn = ({ isNoisy }: Raster): number => (isNoisy ? 2 : 1);

/** Even a hairline breaks a patch for this many pixels, so a walk through one may take such strides. */
export const NARROWEST_BREAK = 3;

function chooseFlat(raster: Raster, y: number, wanted: Uint8Array): void {
  const { pixels, width, height } = raster;
  const noise = noiseIn(raster);
  const margin = marginIn(raster);
  if (y < margin || y >= height - margin) return;
  const down = margin * width;
  wanted.fill(1, margin, width - margin);
  const row = y * width;
  for (let i = row + margin, end = row + width - margin; i < end; i++) {
    const pixel = pixels[i]!;
    const differs =
      (pixel ^ pixels[i - margin]!) |
      (pixel ^ pixels[i + margin]!) |
      (pixel ^ pixels[i - down]!) |
      (pixel ^ pixels[i + down]!);
    if (differs === 0) continue;
    const isNearlyFlat =
      isLevel(pixels, i, 1, noise) &&
      isLevel(pixels, i, width, noise) &&
      isLevel(pixels, i, margin, noise) &&
      isLevel(pixels, i, down, noise);
    if (!isNearlyFlat) wanted[i - row] = 0;
  }
}

const isLevel = (pixels: Int32Array, i: number, step: number, noise: number): boolean =>
  apart(pixels[i]!, pixels[i - step]!) <= noise && apart(pixels[i]!, pixels[i + step]!) <= noise;

export function findPatches(raster: Raster): Patches {
  // Without noise any edge parts two patches, so one may take in the whole of a shaded fill.
  const reach = raster.isNoisy ? noiseIn(raster) : 36;
  return findRegions(raster, (y, wanted) => chooseFlat(raster, y, wanted), reach);
}

/** Whether a patch is part of a fill, and not of a line or a dot. */
export function isBroad({ area, rim }: Region, raster: Raster): boolean {
  const margin = marginIn(raster);
  return (
    area / rim + margin >= 4.5 * raster.unit && area + 2 * rim * margin >= 200 * raster.unit ** 2
  );
}

/** Noise breaks slivers of a slightly wrong colour off the edges of a fill. */
export const isSliver = (patch: Region, of: Region): boolean =>
  patch.area < of.area / 4 && patch.area / patch.rim < 2.5;

export type Way = 'across' | 'down';

export interface Borders {
  /** Pairs of patches that meet, the upper or left one first, once for each place where they were seen to. */
  meetings: [Region, Region, Way][];
  /** Patches that shade into another with no edge between, as the parts of a gradient do. */
  shaded: Set<Region>;
  /** About how many pixels are in shading or texture, of which a drawing has little. */
  softArea: number;
}

/** Walks across the picture and down it, from patch to patch. */
export function findBorders(raster: Raster, { list, labels }: Patches, shapes: Shapes): Borders {
  const { pixels, width, height, unit } = raster;
  const spacing = Math.round(4 * unit);
  const widestEdge = raster.isNoisy ? 8 + 6 * unit : 7 * unit;
  const narrowestGap = Math.round(3 * unit);
  const meetings: Borders['meetings'] = [];
  const shaded = new Set<Region>();
  let softLength = 0;
  // By label. Text and tangles of lines are all edge too, but the page shows through them.
  const isDense = [
    false,
    ...shapes.list.map((shape) => !shape.isText && shape.area > 0.5 * shape.width * shape.height),
  ];

  function walk(start: number, step: number, length: number, way: Way): void {
    let last: Region | undefined;
    let entered = 0;
    let left = 0;
    for (let n = 0, i = start; n < length; n++, i += step) {
      const label = labels[i]!;
      if (label === 0) {
        // No edge is this wide, and a ruled line does not change along its way.
        if (
          n - left > 2 * widestEdge &&
          isDense[shapes.labels[i]!] &&
          pixels[i] !== pixels[i - step]
        )
          softLength++;
        continue;
      }
      const patch = list[label - 1]!;
      if (patch !== last) {
        // A thin gap between two cells does not part them.
        if (!shapes.labels[i] && shapes.labels[i + narrowestGap * step] && n - left <= widestEdge)
          continue;
        if (last && n - left <= widestEdge) meetings.push([last, patch, way]);
        if (last && n - left === 1 && !isSliver(last, patch) && !isSliver(patch, last)) {
          shaded.add(last).add(patch);
          if (isDense[shapes.labels[i]!]) softLength += n - entered;
        }
        last = patch;
        entered = n;
      }
      while (n + NARROWEST_BREAK < length && labels[i + NARROWEST_BREAK * step] === label) {
        n += NARROWEST_BREAK;
        i += NARROWEST_BREAK * step;
      }
      left = n;
    }
  }
  for (let y = spacing; y < height - 2; y += spacing) walk(y * width, 1, width, 'across');
  for (let x = spacing; x < width - 2; x += spacing) walk(x, width, height, 'down');
  return { meetings, shaded, softArea: (softLength * spacing) / 2 };
}
