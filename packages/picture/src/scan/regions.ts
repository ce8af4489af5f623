// Connected pixels, found by flood fill a row's span at a time.
import type { Rgb } from '../rgb';
import { apart, pack, type Raster } from './raster';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Region extends Box {
  /** The mean of its pixels. */
  colour: Rgb;
  area: number;
  /** About half the length of its outline. */
  rim: number;
  /** The index of a pixel well inside it. */
  inside: number;
}

export interface Regions<Kind> {
  list: Kind[];
  /** For each pixel, its region's place in the list counted from 1, or 0 for none. */
  labels: Int32Array;
}

/** The label of a pixel that is to be in some region. */
export const WANTED = -1;

export const regionAt = <Kind>({ list, labels }: Regions<Kind>, index: number): Kind | undefined =>
  labels[index] ? list[labels[index] - 1] : undefined;

function flood(
  raster: Raster,
  labels: Int32Array,
  start: number,
  label: number,
  reach: number,
): Region {
  const { pixels, width } = raster;
  let [left, right, top, bottom] = [width, 0, Infinity, 0];
  let [r, g, b, area, rim, widest, inside] = [0, 0, 0, 0, 0, 0, start];
  let mean = pixels[start]!;
  const joins = (i: number): boolean => labels[i] === WANTED && apart(pixels[i]!, mean) <= reach;

  const seeds = [start];
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (labels[seed] !== WANTED) continue;
    const y = Math.floor(seed / width);
    const row = y * width;
    let [from, to] = [seed, seed];
    while (from > row && joins(from - 1)) from--;
    while (to < row + width - 1 && joins(to + 1)) to++;
    for (let i = from; i <= to; i++) {
      labels[i] = label;
      r += pixels[i]! >> 16;
      g += (pixels[i]! >> 8) & 255;
      b += pixels[i]! & 255;
      if (y === 0 || labels[i - width] === 0) rim++;
    }
    area += to - from + 1;
    rim++;
    mean = pack([r / area, g / area, b / area]);
    if (to - from > widest) [widest, inside] = [to - from, (from + to) >> 1];
    [left, right] = [Math.min(left, from - row), Math.max(right, to - row)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    for (const step of [-width, width]) {
      if (row + step < 0 || row + step >= labels.length) continue;
      const last = Math.min(to + 1, row + width - 1) + step;
      for (let i = Math.max(from - 1, row) + step, wasIn = false; i <= last; i++) {
        const isIn = joins(i);
        if (isIn && !wasIn) seeds.push(i);
        wasIn = isIn;
      }
    }
  }
  const centre = ((top + bottom) >> 1) * width + ((left + right) >> 1);
  return {
    left,
    top,
    width: right - left + 1,
    height: bottom - top + 1,
    colour: [r / area, g / area, b / area],
    area,
    rim,
    inside: labels[centre] === label ? centre : inside,
  };
}

/** Labels the wanted pixels. A region takes those within `reach` of its mean colour. */
export function findRegions(raster: Raster, labels: Int32Array, reach = 255): Regions<Region> {
  const list: Region[] = [];
  for (let i = labels.indexOf(WANTED); i >= 0; i = labels.indexOf(WANTED, i))
    list.push(flood(raster, labels, i, list.length + 1, reach));
  return { list, labels };
}
