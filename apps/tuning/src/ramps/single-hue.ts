import { distance, shorterTurn, toHex, toLab65, toOklch, type Oklch } from '@huewright/colour';
import { drawEvenRamp, withLightness } from '@huewright/design';
import type { ModeName } from '@huewright/tokens';
import { RAMP_PATHS, type Knot } from './single-hue-paths';

type Path = (t: number) => Oklch;

const colourAt = ([lightness, c, h]: Knot): Oklch =>
  withLightness({ mode: 'oklch', l: 0.5, c, h }, lightness);

/** A path whose L* is linear in `t`. A hex end is all but grey, so it takes its neighbour's hue. */
function pathThrough(points: (Knot | string)[]): Path {
  const knots = points.map((point, i): Knot => {
    if (typeof point !== 'string') return point;
    return [toLab65(point).l, toOklch(point).c, (points[i === 0 ? 1 : i - 1] as Knot)[2]];
  });
  const [first, last] = [knots[0]![0], knots.at(-1)![0]];
  const places = knots.map(([lightness]) => (lightness - first) / (last - first));

  return (t) => {
    const end = points.at(t === 0 ? 0 : -1);
    if ((t === 0 || t === 1) && typeof end === 'string') return toOklch(end);
    const next = Math.max(
      1,
      places.findIndex((place) => place >= t),
    );
    const share = (t - places[next - 1]!) / (places[next]! - places[next - 1]!);
    const [[, c0, h0], [, c1, h1]] = [knots[next - 1]!, knots[next]!];
    const turn = shorterTurn(h1 - h0);
    return colourAt([first + (last - first) * t, c0 + (c1 - c0) * share, h0 + turn * share]);
  };
}

/** Eleven places at which the paths' mean step is even. Sharing them gives mirrored steps one L*. */
function sharedPlaces(paths: Path[]): number[] {
  const FINE = 200;
  const travelled = [0];
  for (let i = 1; i <= FINE; i++) {
    const steps = paths.map((path) => distance(path((i - 1) / FINE), path(i / FINE)));
    travelled.push(steps.reduce((sum, step) => sum + step, travelled[i - 1]!));
  }
  const placeOf = (tenth: number): number =>
    travelled.findIndex((length) => length >= (travelled[FINE]! * tenth) / 10.000001) / FINE;
  return Array.from({ length: 11 }, (_, tenth) => placeOf(tenth));
}

type Named = Record<string, string>;

export function drawRamps(
  mode: ModeName,
): Record<'shared' | 'sequential' | 'ordinal' | 'divergent', Named> {
  const { zero, end, sequential, ordinal, divergent } = RAMP_PATHS[mode];
  const name = (
    prefix: string,
    ramps: Record<string, Knot[]>,
    draw: (knots: Knot[]) => string[],
  ): Named =>
    Object.fromEntries(
      Object.entries(ramps).flatMap(([hue, knots]) =>
        draw(knots).map((hex, i) => [`${prefix}-${hue}-${i + 1}-${mode[0]}`, hex]),
      ),
    );
  const side = (knots: Knot[]): Path => pathThrough([zero, ...knots]);
  const places = sharedPlaces(Object.values(divergent).map(side)).slice(1);

  return {
    shared: { [`sd-0-${mode[0]}`]: zero, [`so-10-${mode[0]}`]: end },
    sequential: name('s', sequential, (knots) =>
      drawEvenRamp(pathThrough([zero, ...knots, end]), 11).slice(1, -1),
    ),
    ordinal: name('o', ordinal, (knots) => knots.map((knot) => toHex(colourAt(knot)))),
    divergent: name('d', divergent, (knots) => places.map((t) => toHex(side(knots)(t)))),
  };
}
