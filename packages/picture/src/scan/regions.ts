// Connected pixels. Each row is cut into runs, and a run joins those that it touches in the row above.
import type { Rgb } from '../rgb';
import { apart, type Raster } from './raster';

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

/** Pixels `from` up to `to` of a row, all in one region. */
export interface Span {
  y: number;
  from: number;
  to: number;
  label: number;
}

export interface Regions<Kind> {
  list: Kind[];
  /** For each pixel, its region's place in the list counted from 1, or 0 for none. */
  labels: Uint16Array | Uint32Array;
  spans: Span[];
}

export const regionAt = <Kind>({ list, labels }: Regions<Kind>, index: number): Kind | undefined =>
  labels[index] ? list[labels[index] - 1] : undefined;

/** A span whose region is still being found. One run of each region keeps the totals of all of it. */
interface Run extends Span {
  r: number;
  g: number;
  b: number;
  area: number;
  /** How many of its pixels have a run above them. */
  covered: number;
  parent: Run | undefined;
}

function rootOf(run: Run): Run {
  let root = run;
  while (root.parent) root = root.parent;
  if (root !== run) run.parent = root;
  return root;
}

function join(one: Run, other: Run, reach: number): void {
  const p = rootOf(one);
  const q = rootOf(other);
  if (p === q) return;
  const mostApart = Math.max(
    Math.abs(p.r / p.area - q.r / q.area),
    Math.abs(p.g / p.area - q.g / q.area),
    Math.abs(p.b / p.area - q.b / q.area),
  );
  if (mostApart > reach) return;
  const large = p.area >= q.area ? p : q;
  const small = large === p ? q : p;
  small.parent = large;
  large.r += small.r;
  large.g += small.g;
  large.b += small.b;
  large.area += small.area;
}

function runsIn({ pixels, width }: Raster, y: number, wanted: Uint8Array, reach: number): Run[] {
  const runs: Run[] = [];
  const row = y * width;
  for (let x = wanted.indexOf(1); x >= 0; x = wanted.indexOf(1, x)) {
    const run: Run = {
      y,
      from: x,
      to: x,
      r: 0,
      g: 0,
      b: 0,
      area: 0,
      covered: 0,
      parent: undefined,
      label: 0,
    };
    const first = pixels[row + x]!;
    const gapAt = wanted.indexOf(0, x);
    const end = gapAt < 0 ? width : gapAt;
    while (x < end && apart(pixels[row + x]!, first) <= reach) {
      // Equal pixels are added up in one go.
      const pixel = pixels[row + x]!;
      const start = x++;
      while (x < end && pixels[row + x] === pixel) x++;
      run.r += (pixel >> 16) * (x - start);
      run.g += ((pixel >> 8) & 255) * (x - start);
      run.b += (pixel & 255) * (x - start);
    }
    run.to = x;
    run.area = x - run.from;
    runs.push(run);
  }
  return runs;
}

function toRegions({ width, height }: Raster, runs: Run[]): Regions<Region> {
  const list: Region[] = [];
  const widest: number[] = [];
  const labels = new (runs.length < 1 << 16 ? Uint16Array : Uint32Array)(width * height);
  for (const run of runs) {
    const { y, from, to } = run;
    const root = rootOf(run);
    const { r, g, b, area } = root;
    root.label ||= list.push({
      left: from,
      top: y,
      width: 0,
      height: 0,
      colour: [r / area, g / area, b / area],
      area,
      rim: 0,
      inside: 0,
    });
    const region = list[root.label - 1]!;
    const right = Math.max(region.left + region.width, to);
    region.left = Math.min(region.left, from);
    region.width = right - region.left;
    region.height = y + 1 - region.top;
    region.rim += 1 + to - from - run.covered;
    if (to - from > (widest[root.label - 1] ?? 0)) {
      widest[root.label - 1] = to - from;
      region.inside = y * width + ((from + to) >> 1);
    }
    run.label = root.label;
    labels.fill(root.label, y * width + from, y * width + to);
  }
  for (const region of list) {
    const centre = (region.top + (region.height >> 1)) * width + region.left + (region.width >> 1);
    if (labels[centre] === labels[region.inside]) region.inside = centre;
  }
  return { list, labels, spans: runs };
}

/**
 * `choose` sets a 1 for each pixel of a row that is to be in some region. A region takes only
 * those within `reach` of its colour.
 */
export function findRegions(
  raster: Raster,
  choose: (y: number, wanted: Uint8Array) => void,
  reach = 255,
): Regions<Region> {
  const wanted = new Uint8Array(raster.width);
  const all: Run[] = [];
  let above: Run[] = [];
  for (let y = 0; y < raster.height; y++) {
    choose(y, wanted.fill(0));
    const runs = runsIn(raster, y, wanted, reach);
    let first = 0;
    for (const run of runs) {
      while (first < above.length && above[first]!.to < run.from) first++;
      for (let i = first; i < above.length && above[i]!.from <= run.to; i++) {
        run.covered += Math.min(run.to, above[i]!.to) - Math.max(run.from, above[i]!.from);
        join(above[i]!, run, reach);
      }
      all.push(run);
    }
    above = runs;
  }
  return toRegions(raster, all);
}
