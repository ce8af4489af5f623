// A colour bar: a narrow strip whose colour changes smoothly along it, and not at all across it.
// It gives a ramp whole and in order, however little of it the marks use.
import { gap, type Rgb } from '../rgb';
import { noiseIn } from './patches';
import { apart, unpack, type Raster } from './raster';

/** A colour, and the index of a pixel that has it. */
export interface Spot {
  colour: Rgb;
  inside: number;
}

const SHORTEST = 36;
const STOPS = 32;
/** The least way that a bar goes through sRGB. Less is a fill's shading. */
const LEAST_TRAVEL = 75;

/** How far a strip's colours travel, or 0 if they stand still for long or turn back. */
function travelOf(stops: Spot[]): number {
  const colours = stops.filter((_, i) => i % 2 === 0).map(({ colour }) => colour);
  const steps = colours.slice(1).map((colour, i) => gap(colour, colours[i]!));
  const travel = steps.reduce((a, b) => a + b);
  const stalls = steps.filter((step) => step < travel / steps.length / 4);
  const turns = colours
    .slice(2)
    .filter((colour, i) => gap(colour, colours[i]!) < 0.8 * Math.max(steps[i]!, steps[i + 1]!));
  return stalls.length <= 3 && turns.length === 0 ? travel : 0;
}

export function findColourBar(raster: Raster): Spot[] | undefined {
  const { pixels, width, height, unit } = raster;
  const noise = noiseIn(raster) + 2;
  const steepest = noise + 14;
  const widestTick = 3 + 2 * unit;
  let best: { stops?: Spot[]; travel: number } = { travel: LEAST_TRAVEL };

  /** How far a pixel's colour goes on to one side. */
  function extent(at: number, step: number, most: number): number {
    let n = 1;
    while (n < most && apart(pixels[at]!, pixels[at + n * step] ?? -1) <= 2 * noise) n++;
    return n;
  }

  function consider(run: number[], across: number): void {
    // A pale end may fade into the page with no edge.
    const isLike = (end: number) => (i: number) =>
      apart(pixels[i]!, pixels[run.at(end)!]!) > noise / 3;
    const strip = run.slice(
      Math.max(0, run.findIndex(isLike(0)) - 1),
      run.findLastIndex(isLike(-1)) + 2,
    );
    if (strip.length < SHORTEST) return;
    const stops = Array.from({ length: STOPS + 1 }, (_, n): Spot => {
      const inside = strip[Math.round((n * (strip.length - 1)) / STOPS)]!;
      return { colour: unpack(pixels[inside]!), inside };
    });
    const travel = travelOf(stops);
    if (travel <= best.travel) return;
    const widths = [4, 10, 16, 22, 28]
      .map((n) => stops[n]!.inside)
      .map((at) => extent(at, across, strip.length) + extent(at, -across, strip.length))
      .sort((a, b) => a - b);
    const isStrip = widths[3]! < strip.length / 2.5 && widths[3]! - widths[1]! <= 2 + 2 * unit;
    if (isStrip) best = { stops, travel };
  }

  function walk(start: number, step: number, length: number, across: number): void {
    let run: number[] = [];
    let last = start;
    for (let n = 0, i = start; n < length; n++, i += step) {
      const pixel = pixels[i]!;
      // Most of a picture is flat, and a bar never is for long.
      const isFlat = n >= 12 && pixel === pixels[i - step] && pixel === pixels[i - 12 * step];
      if (
        isFlat ||
        apart(pixel, pixels[i - 2 * across]!) > noise ||
        apart(pixel, pixels[i + 2 * across]!) > noise
      )
        continue;
      const skipped = (i - last) / step;
      if (skipped <= widestTick && apart(pixel, pixels[last]!) > steepest + 2 * skipped) continue;
      if (
        skipped > widestTick &&
        (skipped > 3 * widestTick || apart(pixel, pixels[last]!) > steepest + 2 * widestTick)
      ) {
        if (run.length >= SHORTEST) consider(run, across);
        run = [];
      }
      run.push((last = i));
    }
    if (run.length >= SHORTEST) consider(run, across);
  }

  const spacing = Math.round(3 * unit);
  for (let y = 2; y < height - 2; y += spacing) walk(y * width, 1, width, width);
  for (let x = 2; x < width - 2; x += spacing) walk(x, width, height, 1);
  return best.stops;
}
