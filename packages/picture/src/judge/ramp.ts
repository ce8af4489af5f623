// Whether a chart with no colour bar is coloured by a ramp all the same. Series may have a ramp's
// shape by chance, so the fewer the colours are, the more else must point to one.
import { toLab65, toOklch } from '@huewright/colour';
import { recognisePalette } from '@huewright/design';
import { between, gap, hexOf, luma, mix, type Rgb } from '../rgb';
import type { Spot } from '../scan/colour-bar';
import type { Scene } from '../scan/scene';
import { shadeGap } from './blends';
import { isFill, type Ink } from './inks';
import { findClassBar } from './class-bar';
import { isMark, isShaded } from './marks';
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

const total = (inks: Ink[], amountOf: (ink: Ink) => number): number =>
  inks.reduce((sum, ink) => sum + amountOf(ink), 0);

/** In a map or a heat map many patches meet on all sides, where those of stacked bars meet on two. */
function isMosaic(inks: Ink[]): boolean {
  const pieces = total(inks, ({ patches }) => patches.filter(({ area }) => area > 30).length);
  const [across, down] = [
    total(inks, ({ meetings }) => meetings.across),
    total(inks, ({ meetings }) => meetings.down),
  ];
  return (
    pieces >= 2 * inks.length &&
    Math.min(across, down) > 0.25 * (across + down) &&
    across + down > total(inks, ({ onPage }) => onPage)
  );
}

/** The ramp of a legend whose keys are in a ramp's order. */
function rampInLegend(keyed: Ink[], isBar = false): Ink[] | undefined {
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
function rampInMarks(marks: Ink[], scene: Scene): Ink[] | undefined {
  const { page } = scene;
  if (marks.length < FEWEST.sequential || !variesInLightness(marks)) return;
  // One translucent colour, heaped up or fading out, is no ramp.
  const strongest = marks.reduce((a, b) =>
    gap(b.colour, page.colour) > gap(a.colour, page.colour) ? b : a,
  );
  const mosaic = isMosaic(marks);
  const isFaint = (ink: Ink): boolean => gap(ink.colour, page.colour) < 30;
  const isFading = marks.filter((ink) => isShaded(ink, scene)).length > marks.length / 3;
  if (
    (!mosaic || isFading) &&
    marks.every((ink) => isFaint(ink) || shadeGap(ink, strongest, page) < 1.5)
  )
    return;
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

/** Whether an ink is one of a ramp's colours, be it translucent or heaped up. */
export function liesOn(ramp: Spot[], { colour, slack }: Ink, page: Rgb): boolean {
  return [1, 0.85, 0.7, 0.55, 0.4, 0.25, 1.2, 1.4].some((strength) => {
    const seen = ramp.map((stop) => mix(page, stop.colour, strength));
    return seen.some((to, i) => between(colour, seen[i - 1] ?? to, to).miss < 14 + slack);
  });
}

/** The inks that stand for values, if any do: fills, or else dots. */
function standingInks(inks: Ink[], scene: Scene): Ink[] {
  // A grey may be a ramp's pale end or middle, if it lies among the other colours.
  const among = inks.filter(
    (ink) =>
      !ink.isGrey ||
      (isFill(ink) &&
        ink.meetings.across + ink.meetings.down > ink.onPage &&
        ink.amount > 8 * ink.cores.length),
  );
  const fills = among.filter(isFill);
  return among.filter(
    (ink) =>
      isFill(ink) ||
      (fills.length < FEWEST.inLegend
        ? ink.alone > 0 && isMark(ink, scene)
        : ink.patches.some(({ area }) => area > 30)),
  );
}

/** The colours along a chart's ramp, from one end to the other, or nothing if it has none. */
export function findRamp(
  inks: Ink[],
  keyed: Ink[],
  bar: Spot[] | undefined,
  scene: Scene,
): Spot[] | undefined {
  const shown = bar ?? rampInLegend(findClassBar(inks, scene) ?? [], true) ?? rampInLegend(keyed);
  const marks = standingInks(inks, scene);
  if (!shown && keyed.length === 0) return rampInMarks(marks, scene);

  // Where many fills are not in the legend, it may be a ramp's that was read only in part.
  const isListed = (ink: Ink): boolean =>
    shown ? liesOn(shown, ink, scene.page.colour) : keyed.includes(ink);
  const strays = marks.filter((ink) => isFill(ink) && !ink.isGrey && !isListed(ink));
  const rises = keyed
    .slice(1)
    .map((ink, i) => Math.sign(luma(ink.colour) - luma(keyed[i]!.colour)));
  const isPart =
    (shown || new Set(rises).size <= 1) && strays.length > (isMosaic(marks) ? 0 : shown ? 2 : 5);
  return (isPart ? rampInMarks(marks, scene) : undefined) ?? shown;
}
