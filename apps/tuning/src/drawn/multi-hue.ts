import { cam16Distance, distance, toRgb, type ColourInput, type Rgb } from '@huewright/colour';
import { cam16Unevenness, drawEvenRamp, unevenness } from '@huewright/design';
import { BACKGROUNDS, type ModeName, type MultiHuePalette } from '@huewright/tokens';
import { curveThrough, type Point } from './curve';
import { crowding, refine, under } from './refine';

// The target is 5%. Aiming lower leaves room for a ramp that is sampled at other places.
const MOST_UNEVENNESS = 0.04;
const LEAST_FROM_PAGE = 6;

// Each ramp passes through the hues of the categorical colours, so that they look like one family.
// prettier-ignore
const PATHS: Record<ModeName, Record<MultiHuePalette, Point[]>> = {
  light: {
    ocean:  [[0.93, 0.065, 110], [0.83, 0.09, 168], [0.70, 0.11, 211], [0.55, 0.14, 249], [0.41, 0.15, 266], [0.29, 0.11, 294]],
    heat:   [[0.95, 0.07,   96], [0.83, 0.12,  72], [0.69, 0.16,  42], [0.54, 0.18,  22], [0.40, 0.135,  2], [0.28, 0.11, -36]],
    forest: [[0.95, 0.052,  82], [0.82, 0.12, 112], [0.70, 0.13, 143], [0.56, 0.10, 163], [0.43, 0.07, 193], [0.27, 0.06, 245]],
  },
  dark: {
    ocean:  [[0.29, 0.08, 298], [0.41, 0.14, 272], [0.56, 0.14, 250], [0.70, 0.115, 214], [0.83, 0.11, 172], [0.95, 0.09,  122]],
    heat:   [[0.29, 0.07, -44], [0.40, 0.13,   0], [0.54, 0.18,  22], [0.69, 0.16,   42], [0.83, 0.12,  72], [0.95, 0.085,  98]],
    forest: [[0.28, 0.05, 246], [0.42, 0.07, 195], [0.56, 0.10, 167], [0.71, 0.13,  143], [0.83, 0.14, 116], [0.95, 0.067,  85]],
  },
};

/** The point as far beyond `end` as `inner` is before it, so that a curve runs straight out. */
const beyond = ([end, inner]: Point[]): Point =>
  (end as Point).map((value, axis) => 2 * value - (inner?.[axis] ?? value)) as Point;

// The two measures disagree most about steps near white and black, so stops are placed between them.
const compromise = (a: ColourInput, b: ColourInput): number =>
  Math.sqrt(distance(a, b) * cam16Distance(a, b));

function shortfall(stops: Rgb[], page: Rgb): number {
  const uneven =
    under(unevenness(stops), MOST_UNEVENNESS) + under(cam16Unevenness(stops), MOST_UNEVENNESS);
  // One per cent of unevenness weighs as much as one unit of distance.
  return 100 * uneven + crowding([page, ...stops.slice(0, 1)], LEAST_FROM_PAGE);
}

/** Eleven stops for each variant, even in both CIEDE2000 and CAM16-UCS. */
export function findMultiHue(mode: ModeName, seed: number): Record<string, string[]> {
  const page = toRgb(BACKGROUNDS[mode]);
  const ramps = Object.entries(PATHS[mode]).map(([variant, points]) => {
    const curve = curveThrough([beyond(points), ...points, beyond(points.toReversed())]);
    const drawn = drawEvenRamp(curve, 11, compromise);
    return [variant, refine(`${mode} ${variant}`, drawn, (stops) => shortfall(stops, page), seed)];
  });
  return Object.fromEntries(ramps);
}
