import { fitChroma, type Oklch } from '@huewright/colour';

/** OKLCH lightness, chroma and hue. A hue may run past 0 or 360, to show which way it turns. */
export type Point = [l: number, c: number, h: number];

export const colourOf = ([l, c, h]: Point): Oklch => fitChroma({ mode: 'oklch', l, c, h });

/** The Catmull-Rom spline from `b` to `c`. */
function spline([a = 0, b = 0, c = 0, d = 0]: number[], t: number): number {
  const cubic = 3 * (b - c) + d - a;
  const square = 2 * a - 5 * b + 4 * c - d;
  return b + (t * (c - a + t * (square + t * cubic))) / 2;
}

/** A smooth path through the points, from 0 to 1. The first and last only steer its ends. */
export function curveThrough(points: Point[]): (t: number) => Oklch {
  const spans = points.length - 3;
  return (t) => {
    const span = Math.min(Math.floor(t * spans), spans - 1);
    const around = points.slice(span, span + 4);
    const along = (axis: 0 | 1 | 2): number =>
      spline(
        around.map((point) => point[axis]),
        t * spans - span,
      );
    return colourOf([along(0), along(1), along(2)]);
  };
}
