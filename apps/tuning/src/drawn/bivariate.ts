import { distance, toHex, type Rgb } from '@huewright/colour';
import type { BivariatePalette, ModeName } from '@huewright/tokens';
import { sum } from '../meet-targets';
import { colourOf, type Point } from './curve';
import { crowding, refine, under } from './refine';

/** By the number of classes on a side. */
const SEPARATIONS = { 2: 15, 3: 8, 4: 5 };
/** With normal vision, so that no class is taken for missing data. */
const LEAST_FROM_GREY = 8;

type Corners = [neither: Point, x: Point, y: Point, both: Point];

// As two inks darken paper, and two lights brighten a screen, both together are furthest from the page.
// prettier-ignore
const CORNERS: Record<ModeName, Record<BivariatePalette, Corners>> = {
  light: {
    'red-blue':     [[0.93, 0.012, 85], [0.63, 0.18,  34], [0.65, 0.14, 243], [0.28, 0.10, 305]],
    'purple-green': [[0.93, 0.012, 85], [0.60, 0.18, 322], [0.69, 0.15, 142], [0.30, 0.08, 250]],
  },
  dark: {
    'red-blue':     [[0.29, 0.012, 285], [0.62, 0.18,  34], [0.61, 0.15, 248], [0.90, 0.06, 320]],
    'purple-green': [[0.29, 0.012, 285], [0.58, 0.19, 318], [0.66, 0.15, 142], [0.91, 0.06, 220]],
  },
};

/** The corners mixed in OKLab, with `x` and `y` from 0 to 1. */
function blend(corners: Corners, x: number, y: number): string {
  const shares = [(1 - x) * (1 - y), x * (1 - y), (1 - x) * y, x * y];
  const mean = (of: (corner: Point) => number): number =>
    sum(corners.map((corner, index) => of(corner) * (shares[index] as number)));
  const a = mean(([, c, h]) => c * Math.cos((h * Math.PI) / 180));
  const b = mean(([, c, h]) => c * Math.sin((h * Math.PI) / 180));
  return toHex(colourOf([mean(([l]) => l), Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI]));
}

type Squares = Record<string, string[][]>;

/** For each variant, the rows of a square of each size. `grey` is the colour of missing data. */
export function findBivariate(mode: ModeName, grey: string, seed: number): Record<string, Squares> {
  function findSquare(
    variant: string,
    corners: Corners,
    n: number,
    separation: number,
  ): string[][] {
    const places = Array.from({ length: n }, (_, i) => i / (n - 1));
    const drawn = places.flatMap((y) => places.map((x) => blend(corners, x, y)));
    const shortfall = (cells: Rgb[]): number =>
      crowding(cells, separation) +
      sum(cells.map((cell) => under(LEAST_FROM_GREY, distance(cell, grey))));
    const cells = refine(`${mode} ${variant} ${n} by ${n}`, drawn, shortfall, seed);
    return places.map((_, row) => cells.slice(row * n, (row + 1) * n));
  }

  const variants = Object.entries(CORNERS[mode]).map(([variant, corners]) => {
    const squares = Object.entries(SEPARATIONS).map(([n, separation]) => [
      n,
      findSquare(variant, corners, Number(n), separation),
    ]);
    return [variant, Object.fromEntries(squares)];
  });
  return Object.fromEntries(variants);
}
