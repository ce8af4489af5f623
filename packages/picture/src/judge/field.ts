// A heat map of many values, with no colour bar. It has as many colours as a photograph, but they
// all lie on one line through colour space, and that line is its ramp.
import { between, gap, GREY, hueOver, luma, meanOf, type Rgb } from '../rgb';
import type { Spot } from '../scan/colour-bar';
import { isGround } from '../scan/page';
import { apart, placeOf, unpack } from '../scan/raster';
import type { Scene } from '../scan/scene';
import { isHalo } from '../scan/smear';

const SAMPLES = 3000;
/** The least share of a picture that a heat map covers. */
const LEAST_COVER = 0.08;
/** In sRGB: how far apart stops are at least, and the widest gap that the data may leave. */
const STEP = { least: 16, most: 100 };
/** Series are fewer than this, and no ramp is longer. */
const STOPS = { fewest: 12, most: 120 };

/** Evenly spread pixels that are neither on the page nor at an edge. */
function sampleMarks({ raster: { pixels, width, height, isNoisy }, page }: Scene): Spot[] {
  const spacing = Math.ceil(Math.sqrt(pixels.length / SAMPLES));
  const spots: Spot[] = [];
  for (let y = 2; y < height - 2; y += spacing)
    for (let x = 2; x < width - 2; x += spacing) {
      const inside = y * width + x;
      const colour = unpack(pixels[inside]!);
      if (isGround(colour, page, 4) || (isNoisy && isHalo(colour, page.colour))) continue;
      const around = [inside - 2, inside + 2, inside - 2 * width, inside + 2 * width];
      if (around.every((i) => apart(pixels[i]!, pixels[inside]!) < 2 * STEP.least))
        spots.push({ colour, inside });
    }
  return spots;
}

/** One spot for each colour that is seen more than once, with the commonest first. */
function stopsAmong(spots: Spot[]): Spot[] {
  const groups: Spot[][] = [];
  for (const spot of spots) {
    const group = groups.find(([first]) => gap(first!.colour, spot.colour) < STEP.least);
    if (group) group.push(spot);
    else if (groups.push([spot]) > 2 * STOPS.most) return [];
  }
  return groups
    .filter((group) => group.length > 1)
    .sort((a, b) => b.length - a.length)
    .map((group) => ({
      colour: meanOf(group.map(({ colour }) => colour)),
      inside: group[0]!.inside,
    }));
}

/** Joins stops by the shortest steps, and gives the longest way that then leads from `start`. */
function longestWayFrom(start: Spot, stops: Spot[]): Spot[] {
  const links = new Map(
    stops.map((stop) => [stop, { way: [] as Spot[], step: stop === start ? 0 : Infinity }]),
  );
  let longest: Spot[] = [];
  while (links.size > 0) {
    const [stop, link] = [...links].reduce((a, b) => (b[1].step < a[1].step ? b : a));
    if (link.step > STEP.most) break;
    links.delete(stop);
    const way = [...link.way, stop];
    if (way.length > longest.length) longest = way;
    for (const [other, known] of links) {
      const step = gap(stop.colour, other.colour);
      if (step < known.step) links.set(other, { way, step });
    }
  }
  return longest;
}

/** Whether spots fill a box, as data does, and do not just run from corner to corner, as a backdrop does. */
function isLaidOutAsData(spots: Spot[], ramp: Spot[], { raster }: Scene): boolean {
  const places = spots.map(({ inside }) => placeOf(raster, inside));
  const [columns, rows] = [new Set(places.map(({ x }) => x)), new Set(places.map(({ y }) => y))];
  const corners = [1, -1].flatMap((slope) => {
    const depths = places.map(({ x, y }) => x + slope * y);
    return [Math.min(...depths), Math.max(...depths)].map((end) => spots[depths.indexOf(end)]!);
  });
  const isInCorner = (end: Spot): boolean =>
    corners.some(({ colour }) => gap(colour, end.colour) < 2 * STEP.least);
  return (
    spots.length > 0.55 * columns.size * rows.size && ![ramp[0]!, ramp.at(-1)!].every(isInCorner)
  );
}

export function findFieldRamp(scene: Scene): Spot[] | undefined {
  const spots = sampleMarks(scene);
  const coloured = spots.filter(({ colour }) => hueOver(colour, scene.page.colour) > GREY);
  const stops = coloured.length > LEAST_COVER * SAMPLES ? stopsAmong(coloured) : [];
  if (stops.length < STOPS.fewest || stops.length > STOPS.most) return;
  // The longest way from anywhere leads to one end, and the longest from there to the other.
  const ramp = longestWayFrom(longestWayFrom(stops[0]!, stops).at(-1)!, stops);
  // The way cuts the corner at a pale middle.
  const palest = ramp.reduce((a, b) => (luma(b.colour) > luma(a.colour) ? b : a));
  const isOnRamp = (colour: Rgb): boolean =>
    gap(colour, palest.colour) < 3 * STEP.least ||
    ramp.some((to, i) => between(colour, (ramp[i - 1] ?? to).colour, to.colour).miss < STEP.least);
  const some = spots.filter((_, i) => i % 5 === 0);
  const strays = some.filter(({ colour }) => !isOnRamp(colour));
  // A grey or sepia photograph lies on one line too.
  const isVivid = ramp.some(({ colour }) => hueOver(colour, scene.page.colour) > 4 * GREY);
  const isRamp = ramp.length >= STOPS.fewest && strays.length < 0.05 * some.length && isVivid;
  return isRamp && isLaidOutAsData(spots, ramp, scene) ? ramp : undefined;
}
