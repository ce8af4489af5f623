// A colour bar: a narrow strip whose colour changes smoothly along it, and not at all across it.
// It gives a ramp whole and in order, however little of it the marks use.
import { gap, type Rgb } from '../rgb';
import { noiseIn } from './patches';
import { isGround } from './page';
import { apart, unpack } from './raster';
import { regionAt } from './regions';
import type { Scene } from './scene';
import { isSolid } from './shapes';

/** A colour, and the index of a pixel that has it. */
export interface Spot {
  colour: Rgb;
  inside: number;
}

const SHORTEST = 36;
const STOPS = 32;
/** The least way that a bar gets from its start, in sRGB. Less is the shading of a fill. */
const LEAST_EXTENT = 80;

/** How far a strip's colours travel, or 0 if they stand still for long or turn back. */
function travelOf(stops: Spot[], noise: number): number {
  const colours = stops.filter((_, i) => i % 2 === 0).map(({ colour }) => colour);
  const steps = colours.slice(1).map((colour, i) => gap(colour, colours[i]!));
  const travel = steps.reduce((a, b) => a + b);
  const stalls = steps.filter((step) => step < travel / steps.length / 4);
  const turns = colours
    .slice(2)
    .filter(
      (colour, i) =>
        gap(colour, colours[i]!) < 0.8 * Math.max(steps[i]!, steps[i + 1]!) - noise / 3,
    );
  const extent = Math.max(...colours.map((colour) => gap(colour, colours[0]!)));
  return stalls.length <= 4 && turns.length === 0 && extent > LEAST_EXTENT ? travel : 0;
}

export function findColourBar({ raster, page, patches, shapes }: Scene): Spot[] | undefined {
  const { pixels, width, height, unit } = raster;
  const noise = noiseIn(raster) + 2;
  const steepest = 2 * noise + 10;
  // JPEG smears the page into a narrow bar from both sides.
  const unevenness = raster.isNoisy ? 2 * noise : noise;
  const widestTick = 3 + 2 * unit;
  let best: { stops?: Spot[]; travel: number } = { travel: 0 };

  /** How far a pixel's colour goes on to one side. */
  function extent(at: number, step: number, most: number): number {
    let n = 1;
    while (n < most && apart(pixels[at]!, pixels[at + n * step] ?? -1) <= 2 * noise) n++;
    return n;
  }

  function leadsToPage(at: number, step: number): boolean {
    for (let n = 0; n < 12 * unit; n++) {
      const patch = regionAt(patches, at + n * step);
      if (patch && isGround(patch.colour, page, noise)) return true;
    }
    return false;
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
    const travel = travelOf(stops, noise);
    if (travel <= best.travel) return;
    const middles = [4, 10, 16, 22, 28].map((n) => stops[n]!.inside);
    const sides = middles.map((at) =>
      [across, -across].map((step) => ({ at, step, length: extent(at, step, strip.length) })),
    );
    const widths = sides.map(([one, other]) => one!.length + other!.length).sort((a, b) => a - b);
    const isStrip = widths[3]! < strip.length / 2 && widths[3]! - widths[1]! <= 2 + 2 * unit;
    const onPage = sides.filter((both) =>
      both.every(
        ({ at, step, length }) =>
          apart(pixels[at]!, pixels[at + (length + 2) * step] ?? 0) > 4 * noise &&
          leadsToPage(at + length * step, step),
      ),
    );
    if (isStrip && onPage.length >= 2) best = { stops, travel };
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
        apart(pixel, pixels[i - 2 * across]!) > unevenness ||
        apart(pixel, pixels[i + 2 * across]!) > unevenness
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

  // A bar's pale parts are in no shape, so each walk goes well past the shape that prompts it.
  for (const shape of shapes.list) {
    const [length, breadth] = [
      Math.max(shape.width, shape.height),
      Math.min(shape.width, shape.height),
    ];
    if (shape.isText && !isSolid(shape)) continue;
    if (length < SHORTEST / 2 || breadth < 5 || length < 1.3 * breadth) continue;
    for (const share of [0.25, 0.5, 0.75]) {
      const isUpright = shape.height > shape.width;
      const [start, side, step, across] = isUpright
        ? [shape.top, height, width, 1]
        : [shape.left, width, 1, width];
      const line = (isUpright ? shape.left : shape.top) + Math.floor(breadth * share);
      const [from, to] = [Math.max(0, start - 2 * length), Math.min(side, start + 3 * length)];
      if (line >= 2 && line < (isUpright ? width : height) - 2)
        walk(line * across + from * step, step, to - from, across);
    }
  }
  return best.stops;
}
