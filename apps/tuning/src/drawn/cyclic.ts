import type { Rgb } from '@huewright/colour';
import { drawEvenRamp } from '@huewright/design';
import type { ModeName } from '@huewright/tokens';
import { curveThrough, type Point } from './curve';
import { crowding, refine } from './refine';

const STOPS = 12;
const STOP_SEPARATION = 5;
const QUARTER_SEPARATION = 15;

// A day: violet night, blue morning, gold noon, red evening. A dichromat has only lightness and one
// axis of hue, so the loop goes up on the cool side and comes down on the warm one.
// prettier-ignore
const LOOPS: Record<ModeName, Point[]> = {
  light: [[0.34, 0.10, 305], [0.46, 0.13, 268], [0.62, 0.12, 242], [0.77, 0.075, 205], [0.88, 0.08, 100], [0.75, 0.13, 62], [0.60, 0.16, 28], [0.45, 0.13, -10]],
  dark:  [[0.42, 0.11, 305], [0.52, 0.13, 270], [0.66, 0.12, 242], [0.80, 0.075, 205], [0.91, 0.08, 100], [0.79, 0.125, 62], [0.65, 0.155, 28], [0.51, 0.13, -10]],
};

/** The same points, a number of whole turns of hue further on. */
const turned = (points: Point[], turns: number): Point[] =>
  points.map(([l, c, h]) => [l, c, h - 360 * turns]);

/** The quarters are held apart wherever the cycle is taken to start. */
function shortfall(stops: Rgb[]): number {
  let missed = crowding(stops, STOP_SEPARATION);
  for (const start of [0, 1, 2]) {
    const quarters = stops.filter((_, index) => index % 3 === start);
    missed += crowding(quarters, QUARTER_SEPARATION);
  }
  return missed;
}

/** Twelve stops at even steps round a loop. */
export function findCyclic(mode: ModeName, seed: number): string[] {
  const loop = LOOPS[mode];
  const curve = curveThrough([
    ...turned(loop.slice(-1), -1),
    ...loop,
    ...turned(loop.slice(0, 2), 1),
  ]);
  return refine(`${mode} cyclic`, drawEvenRamp(curve, STOPS + 1).slice(0, STOPS), shortfall, seed);
}
