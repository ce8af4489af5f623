// Where patches meet, and how sharply.
import { NARROWEST_BREAK, type Patches } from './patches';
import type { Raster } from './raster';
import type { Region } from './regions';
import type { Shapes } from './shapes';

export type Way = 'across' | 'down';

export interface Borders {
  /** Pairs of patches that meet, the upper or left one first, once for each place where they were seen to. */
  meetings: [Region, Region, Way][];
  /** Patches that shade into another with no edge between, as the parts of a gradient do. */
  shaded: Set<Region>;
  /** About how many pixels are in shading or texture, of which a drawing has little. */
  softArea: number;
}

/** Noise breaks slivers of a slightly wrong colour off the edges of a fill. */
const isSliver = (patch: Region, of: Region): boolean =>
  patch.area < of.area / 4 && patch.area / patch.rim < 2.5;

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
