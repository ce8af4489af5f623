// What the marks stand on: the colour around the picture's edge, or a panel inside that.
import { gap, GREY, hueOver, type Rgb } from '../rgb';
import type { Patches } from './patches';
import { unpack, type Raster } from './raster';
import { regionAt, type Region } from './regions';

export interface Page {
  colour: Rgb;
  /** The index of a pixel of it. */
  inside: number;
  /** The page, and the margin if that differs. A legend often stands on the margin. */
  grounds: Rgb[];
}

const SAME = 5;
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

/** A panel is large and grey. Unless it is faint, it differs from grey bars in hiding the margin. */
function findPanel({ pixels, width }: Raster, { list }: Patches, margin: Rgb): Region | undefined {
  const parts = commonest(
    list
      .filter(({ colour, area }) => area > 20 && gap(colour, margin) > SAME)
      .filter(({ colour }) => hueOver(colour, margin) < 1.5 * GREY)
      .map((patch) => [patch, patch.area]),
  );
  const [panel] = parts;
  const share = parts.reduce((sum, { area }) => sum + area, 0) / pixels.length;
  if (!panel || share < 0.03) return;
  const isFaint = gap(panel.colour, margin) < FAINT && hueOver(panel.colour, margin) < GREY;
  const large = parts.filter(({ area }) => area > panel.area / 10);
  const [left, top] = [Math.min(...large.map((p) => p.left)), Math.min(...large.map((p) => p.top))];
  const right = Math.max(...large.map((p) => p.left + p.width));
  const bottom = Math.max(...large.map((p) => p.top + p.height));
  // A ramp's palest class may be as large and as grey, but it lies anywhere.
  const reaches = (x: number, y: number): boolean =>
    parts.some(
      (p) =>
        x > p.left - 12 && x < p.left + p.width + 12 && y > p.top - 12 && y < p.top + p.height + 12,
    );
  const corners = [left, right].flatMap((x) => [top, bottom].filter((y) => reaches(x, y)));
  if (corners.length < 2) return;
  if (isFaint && share > 0.12) return panel;

  let [all, showing] = [0, 0];
  for (let y = top; y < bottom; y += 7)
    for (let x = left; x < right; x += 7, all++)
      if (gap(unpack(pixels[y * width + x]!), margin) <= SAME) showing++;
  const isLarge =
    (right - left) * (bottom - top) > 0.3 * pixels.length && (isFaint || share > 0.12);
  return isLarge && showing < (isFaint ? 0.15 : 0.05) * all ? panel : undefined;
}

export function findPage(raster: Raster, patches: Patches): Page | undefined {
  const margin = findMargin(raster, patches);
  if (!margin) return;
  const panel = findPanel(raster, patches, margin.colour);
  const { colour, inside } = panel ?? margin;
  return { colour, inside, grounds: panel ? [colour, margin.colour] : [colour] };
}

export const isGround = (colour: Rgb, { grounds }: Page, slack: number): boolean =>
  grounds.some((ground) => gap(colour, ground) <= slack);

export const groundNear = (colour: Rgb, { grounds }: Page): Rgb =>
  grounds.reduce((a, b) => (gap(b, colour) < gap(a, colour) ? b : a));
