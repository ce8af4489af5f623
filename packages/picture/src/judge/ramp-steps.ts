// Turns the colours found along a ramp into steps that can be audited. A picture shows the stretch
// of a ramp that its data uses, at whatever values those are, so its spacing is no fault of the ramp.
import { distance, toLab65, toOklch } from '@huewright/colour';
import { auditPalette } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { hexOf, mix } from '../rgb';
import type { Spot } from '../scan/colour-bar';

export interface Ramp {
  type: PaletteType;
  steps: Spot[];
}

/** In CIEDE2000: a little over the step that the audit asks for. */
const STEP = 9.5;
const MOST_STEPS = 11;
/** In L*: how far both ends must be from the middle, for a ramp to have two sides. */
const LEAST_SIDE = 10;
const PALE = 80;

const hexesOf = (spots: Spot[]): string[] => spots.map(({ colour }) => hexOf(colour));
const lightnessOf = ({ colour }: Spot): number => toLab65(hexOf(colour)).l;

/** Whether colours go far round the circle of hues without paling, from warm through green to blue. */
export function isRainbow(colours: string[]): boolean {
  const hues = colours.map((hex) => toOklch(hex)).flatMap(({ c, h = 0 }) => (c > 0.045 ? h : []));
  const has = (from: number, to: number): boolean => hues.some((hue) => hue >= from && hue < to);
  return (has(0, 65) || has(345, 360)) && has(125, 185) && has(195, 310);
}

/** Whether a ramp runs from red to green, or back. */
function isRedToGreen(colours: string[]): boolean {
  const ends = [colours[0]!, colours.at(-1)!].map((hex) => toOklch(hex));
  const hues = ends.flatMap(({ c, h = 0 }) => (c > 0.08 ? h : []));
  return hues.some((hue) => hue > 10 && hue < 42) && hues.some((hue) => hue > 125 && hue < 165);
}

/** The spot at which a measure that grows along a path has some value. */
function spotAt(path: Spot[], measures: number[], value: number): Spot {
  const reached = measures.findIndex((measure) => measure >= value);
  if (reached <= 0) return path.at(reached)!;
  const [from, to] = [path[reached - 1]!, path[reached]!];
  const share = (value - measures[reached - 1]!) / (measures[reached]! - measures[reached - 1]!);
  return { colour: mix(from.colour, to.colour, share), inside: (share < 0.5 ? from : to).inside };
}

function evenSteps(path: Spot[]): Spot[] {
  const hexes = hexesOf(path);
  let length = 0;
  const lengths = hexes.map((hex, i) => (length += distance(hex, hexes[i - 1] ?? hex)));
  const count = Math.max(2, Math.min(MOST_STEPS - 1, Math.floor(length / STEP)));
  return Array.from({ length: count + 1 }, (_, i) => spotAt(path, lengths, (length * i) / count));
}

/** Steps of the same lightness on both sides of the middle, as far out as both sides go. */
function mirroredSteps(path: Spot[], middle: number): Spot[] {
  const sides = [path.slice(0, middle + 1).reverse(), path.slice(middle)];
  const depths = sides.map((side) =>
    side.map((spot) => Math.abs(lightnessOf(spot) - lightnessOf(side[0]!))),
  );
  const depth = Math.min(...depths.map((side) => Math.max(...side)));
  const count = Math.max(1, Math.min(4, Math.floor(depth / 14)));
  const [one, other] = sides.map((side, n) =>
    Array.from({ length: count }, (_, i) => spotAt(side, depths[n]!, (depth * (i + 1)) / count)),
  );
  return [...one!.reverse(), path[middle]!, ...other!];
}

/** Where a path is lightest or darkest, and how far that is beyond the nearer of its ends. */
function turnIn(path: Spot[]): { at: number; depth: number } {
  const lightness = path.map(lightnessOf);
  const ends = [lightness[0]!, lightness.at(-1)!];
  const [most, least] = [Math.max(...lightness), Math.min(...lightness)];
  const [peak, dip] = [most - Math.max(...ends), Math.min(...ends) - least];
  return { at: lightness.indexOf(peak >= dip ? most : least), depth: Math.max(peak, dip) };
}

export function toRamp(path: Spot[]): Ramp {
  const { at, depth } = turnIn(path);
  // A rainbow has no middle that means anything, so it is held to one order of lightness.
  const rainbow = isRainbow(hexesOf(path));
  const type = depth >= LEAST_SIDE && !rainbow ? 'diverging' : 'sequential';
  // Red and green are read as two sides, bad and good, even where lightness runs straight through.
  if (type === 'sequential' && !rainbow && isRedToGreen(hexesOf(path)))
    return { type: 'diverging', steps: evenSteps(path) };
  // Classes are kept as they were drawn, unless it is their spacing that would fail them.
  if (
    path.length <= MOST_STEPS &&
    auditPalette(hexesOf(path), { type, fixes: false }).grade !== 'poor'
  )
    return { type, steps: path };
  if (type === 'diverging') return { type, steps: mirroredSteps(path, at) };
  // A stub past a pale middle is the start of a side that the data does not reach.
  const hasStub = !rainbow && depth > 0 && lightnessOf(path[at]!) > PALE;
  const longer =
    lightnessOf(path[0]!) < lightnessOf(path.at(-1)!) ? path.slice(0, at + 1) : path.slice(at);
  return { type, steps: evenSteps(hasStub ? longer : path) };
}
