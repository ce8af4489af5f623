// Patches of flat colour. A pixel that matches all its neighbours is no blend at an edge.
import { apart, type Raster } from './raster';
import { findRegions, type Region, type Regions } from './regions';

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
