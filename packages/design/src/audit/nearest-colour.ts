import { labDistance, toHex } from '@huewright/colour';
import { viewsOf, type Views } from '../measures/views';

type Bytes = [number, number, number];

export interface Candidate {
  hex: string;
  views: Views;
}

type Point = Candidate & { bytes: Bytes };

const GRID_STEP = 15;
const REFINED_STARTS = 6;

function pointAt(bytes: Bytes): Point {
  const rgb = { mode: 'rgb', r: bytes[0] / 255, g: bytes[1] / 255, b: bytes[2] / 255 } as const;
  return { bytes, hex: toHex(rgb), views: viewsOf(rgb) };
}

const cube = (values: number[]): Bytes[] =>
  values.flatMap((r) => values.flatMap((g) => values.map((b): Bytes => [r, g, b])));

let grid: Point[] | undefined;

/** The sRGB colour nearest to `from` that is accepted: a coarse grid, then ever finer steps. */
export function nearestColour(
  from: Views,
  accepts: (candidate: Candidate) => boolean,
): { hex: string; distance: number } | undefined {
  const away = ({ views }: Point): number => labDistance(from[0]!, views[0]!);
  grid ??= cube(Array.from({ length: 255 / GRID_STEP + 1 }, (_, i) => i * GRID_STEP)).map(pointAt);

  function refine(point: Point, stride: number): Point {
    if (stride < 1) return point;
    const nearer = cube([-stride, 0, stride])
      .map((move) => move.map((change, i) => point.bytes[i]! + change) as Bytes)
      .filter((bytes) => bytes.every((byte) => byte >= 0 && byte <= 255))
      .map(pointAt)
      .filter((neighbour) => away(neighbour) < away(point))
      .sort((a, b) => away(a) - away(b))
      .find(accepts);
    return nearer ? refine(nearer, stride) : refine(point, stride / 2);
  }

  const found: Point[] = [];
  const ranked = grid.map((point) => ({ point, distance: away(point) }));
  for (const { point } of ranked.sort((a, b) => a.distance - b.distance))
    if (accepts(point) && found.push(refine(point, 8)) === REFINED_STARTS) break;
  const [nearest] = found.sort((a, b) => away(a) - away(b));
  return nearest && { hex: nearest.hex, distance: away(nearest) };
}
