// Whether a chart with no colour bar is coloured by a ramp all the same. Series may have a ramp's
// shape by chance, so the fewer the colours are, the more else must point to one.
import { toLab65, toOklch } from '@huewright/colour';
import { recognisePalette } from '@huewright/design';
import { gap, hexOf } from '../rgb';
import type { Scene } from '../scan/scene';
import { shadeGap } from './blends';
import type { Ink } from './inks';
import { isRainbow } from './ramp-steps';

const FEWEST = { inLegend: 4, sequential: 5, inMosaic: 5, any: 9 };

const hexesOf = (inks: Ink[]): string[] => inks.map(({ colour }) => hexOf(colour));

/** Evenly spaced hues of one lightness are a common way to colour series. */
function variesInLightness(inks: Ink[]): boolean {
  const lightness = hexesOf(inks).map((hex) => toLab65(hex).l);
  return Math.max(...lightness) - Math.min(...lightness) > 12;
}

function aroundTheHues(inks: Ink[]): Ink[] {
  const hueOf = (ink: Ink): number => toOklch(hexOf(ink.colour)).h ?? 0;
  const sorted = inks.toSorted((a, b) => hueOf(a) - hueOf(b));
  // Rainbows leave out the purples, between blue and red.
  const start = sorted.findIndex((ink) => hueOf(ink) > 345);
  return start < 0 ? sorted : [...sorted.slice(start), ...sorted.slice(0, start)];
}

/** In a map or a heat map, many patches meet each other more than they meet the page. */
export function isMosaic(inks: Ink[]): boolean {
  const pieces = inks.flatMap(({ patches }) => patches.filter(({ area }) => area > 30));
  const edges = new Set(pieces.map(({ left }) => left >> 2));
  const meetings = inks
    .flatMap(({ neighbours }) => [...neighbours.values()])
    .reduce((a, b) => a + b, 0);
  const onPage = inks.reduce((sum, ink) => sum + ink.onPage, 0);
  return pieces.length >= 2 * inks.length && edges.size > 5 && meetings > 2 * onPage;
}

/** The ramp of a legend whose keys are in a ramp's order. */
export function rampInLegend(keyed: Ink[], isBar = false): Ink[] | undefined {
  if (keyed.length < FEWEST.inLegend || !variesInLightness(keyed)) return;
  const { type, order } = recognisePalette(hexesOf(keyed));
  const isInOrder = (inks: Ink[]): boolean =>
    [inks, inks.toReversed()].some((way) => way.every((ink, i) => ink === keyed[i]));
  const isRamp = type === 'sequential' || (type === 'diverging' && keyed.length > FEWEST.inLegend);
  if (isRamp && isInOrder(order.map((i) => keyed[i]!))) return keyed;
  const hasRainbow = keyed.length >= FEWEST.inMosaic && isRainbow(hexesOf(keyed));
  return hasRainbow && (isBar || isMosaic(keyed)) && isInOrder(aroundTheHues(keyed))
    ? keyed
    : undefined;
}

/** The ramp that marks lie on, with no legend to say so. */
export function rampInMarks(marks: Ink[], { page }: Scene): Ink[] | undefined {
  if (marks.length < FEWEST.sequential || !variesInLightness(marks)) return;
  // One translucent colour, heaped up or fading out, is no ramp.
  const strongest = marks.reduce((a, b) =>
    gap(b.colour, page.colour) > gap(a.colour, page.colour) ? b : a,
  );
  const mosaic = isMosaic(marks);
  const isFaint = (ink: Ink): boolean => gap(ink.colour, page.colour) < 30;
  if (!mosaic && marks.every((ink) => isFaint(ink) || shadeGap(ink, strongest, page) < 1.5)) return;
  // Near colours zigzag with noise, so the shape is looked for at coarser and coarser steps.
  for (const spacing of marks.length < FEWEST.any ? [0] : [12, 24, 40, 60]) {
    const steps: Ink[] = [];
    for (const ink of marks)
      if (steps.every(({ colour }) => gap(colour, ink.colour) > spacing)) steps.push(ink);
    if (steps.length < FEWEST.inLegend) break;
    const { type, order } = recognisePalette(hexesOf(steps));
    if (type === 'sequential' || (type === 'diverging' && (mosaic || marks.length >= FEWEST.any)))
      return order.map((i) => steps[i]!);
  }
  const rainbow = aroundTheHues(marks);
  return mosaic && isRainbow(hexesOf(rainbow)) && followsNeighbours(rainbow) ? rainbow : undefined;
}

/** Whether colours meet those next to them in the list far more than chance would have it. */
function followsNeighbours(inks: Ink[]): boolean {
  const reach = Math.max(1, inks.length / 7);
  let [near, all] = [0, 0];
  inks.forEach((ink, i) =>
    inks.forEach((other, j) => {
      const meetings = ink.neighbours.get(other) ?? 0;
      all += meetings;
      if (Math.abs(i - j) <= reach) near += meetings;
    }),
  );
  return near > 0.6 * all;
}
