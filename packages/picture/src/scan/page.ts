// What the marks stand on: the colour around the picture's edge, or a panel inside that.
import { gap, GREY, hueOver, noisyGap, type Rgb } from '../rgb';
import type { Patches } from './patches';
import { apart, unpack, type Raster } from './raster';
import { regionAt, type Box, type Region } from './regions';

export interface Page {
  colour: Rgb;
  /** The index of a pixel of it. */
  inside: number;
  /** The page, and the margin if that differs. A legend often stands on the margin. */
  grounds: Rgb[];
}

const SAME = 5;
const GRID = 31;
/** A panel this near to its margin is too faint to be a mark. */
const FAINT = 70;

function commonest(weights: Iterable<[Region, number]>): Region[] {
  const groups: { patches: Region[]; weight: number }[] = [];
  for (const [patch, weight] of [...weights].sort((a, b) => b[1] - a[1]).slice(0, 300)) {
    let group = groups.find(({ patches }) => gap(patches[0]!.colour, patch.colour) <= SAME);
    if (!group) groups.push((group = { patches: [], weight: 0 }));
    group.patches.push(patch);
    group.weight += weight;
  }
  return groups.sort((a, b) => b.weight - a.weight)[0]?.patches ?? [];
}

function findMargin({ width, height }: Raster, patches: Patches): Region | undefined {
  const counts = new Map<Region, number>();
  const count = (x: number, y: number): void => {
    const patch = regionAt(patches, y * width + x);
    if (patch) counts.set(patch, (counts.get(patch) ?? 0) + 1);
  };
  for (let x = 0; x < width; x += 2) for (const y of [2, height - 3]) count(x, y);
  for (let y = 0; y < height; y += 2) for (const x of [2, width - 3]) count(x, y);
  return commonest(counts.size > 0 ? counts : patches.list.map((one) => [one, one.area]))[0];
}

function boxAround(boxes: Box[]): Box {
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const right = Math.max(...boxes.map((box) => box.left + box.width));
  const bottom = Math.max(...boxes.map((box) => box.top + box.height));
  return { left, top, width: right - left, height: bottom - top };
}

/** The colours at a grid of points in a box, and those of them that are on its edge. */
function sample({ pixels, width }: Raster, box: Box): { all: Rgb[]; edge: Rgb[] } {
  const [all, edge]: [Rgb[], Rgb[]] = [[], []];
  for (let row = 0; row <= GRID; row++)
    for (let column = 0; column <= GRID; column++) {
      const x = box.left + Math.floor(((box.width - 1) * column) / GRID);
      const y = box.top + Math.floor(((box.height - 1) * row) / GRID);
      const colour = unpack(pixels[y * width + x]!);
      all.push(colour);
      if (row % GRID === 0 || column % GRID === 0) edge.push(colour);
    }
  return { all, edge };
}

/** A panel is a large grey box. Grey bars let the margin through, and a ramp's grey class has no sides. */
function findPanel(raster: Raster, { list }: Patches, margin: Rgb): Region | undefined {
  const parts = commonest(
    list
      .filter(({ colour, area }) => area > 20 && gap(colour, margin) > SAME)
      .filter(({ colour }) => hueOver(colour, margin) < 1.5 * GREY)
      .map((patch) => [patch, patch.area]),
  );
  const [panel] = parts;
  if (!panel) return;
  const box = boxAround(parts.filter(({ area }) => area > panel.area / 10));
  const { all, edge } = sample(raster, box);
  // JPEG smears a pale panel's hue into its margin and its grid lines.
  const differ = raster.isNoisy ? (p: Rgb, q: Rgb) => noisyGap(p, q) / 2 : gap;
  const shareOf = (colours: Rgb[], wanted: Rgb): number =>
    colours.filter((colour) => differ(colour, wanted) <= SAME).length / colours.length;
  const isLarge = box.width * box.height > 0.2 * raster.pixels.length;
  const hasSides = shareOf(edge, panel.colour) > 0.65 * (1 - shareOf(edge, margin));
  const isFaint = gap(panel.colour, margin) < FAINT && hueOver(panel.colour, margin) < GREY;
  return isLarge && hasSides && shareOf(all, margin) < (isFaint ? 0.3 : 0.05) ? panel : undefined;
}

/** A page is one colour nearly all over, even in a JPEG. A sky or a wall is only smooth. */
function evenColourOf(patch: Region, { pixels }: Raster, patches: Patches): Rgb | undefined {
  const seen = [pixels[patch.inside]!];
  // An odd step, so that it falls on no one column.
  for (let i = 0, step = (pixels.length >> 11) | 1; i < pixels.length; i += step)
    if (regionAt(patches, i) === patch) seen.push(pixels[i]!);
  const median = seen.sort((a, b) => a - b)[seen.length >> 1]!;
  const even = seen.filter((pixel) => apart(pixel, median) <= 2);
  return even.length >= 0.6 * seen.length ? unpack(median) : undefined;
}

export function findPage(raster: Raster, patches: Patches): Page | undefined {
  const border = findMargin(raster, patches);
  const margin = border && evenColourOf(border, raster, patches);
  if (!margin) return;
  const panel = findPanel(raster, patches, margin);
  if (!panel) return { colour: margin, inside: border.inside, grounds: [margin] };
  return { colour: panel.colour, inside: panel.inside, grounds: [panel.colour, margin] };
}

export const isGround = (colour: Rgb, { grounds }: Page, slack: number): boolean =>
  grounds.some((ground) => gap(colour, ground) <= slack);

export const groundNear = (colour: Rgb, { grounds }: Page): Rgb =>
  grounds.reduce((a, b) => (gap(b, colour) < gap(a, colour) ? b : a));
