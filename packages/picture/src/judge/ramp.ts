// Whether a chart with no colour bar is coloured by a ramp all the same. Series may have a ramp's
// shape by chance, so the fewer the colours are, the more else must point to one.
import { toLab65, toOklch } from '@huewright/colour';
import { recognisePalette } from '@huewright/design';
import { between, gap, hexOf, luma, mix, type Rgb } from '../rgb';
import type { Way } from '../scan/borders';
import type { Spot } from '../scan/colour-bar';
import type { Scene } from '../scan/scene';
import { shadeGap } from './shades';
import { isFill, type Ink } from './inks';
import { findClassBar } from './class-bar';
import { isMark } from './marks';
import { isRainbow } from './ramp-steps';

const FEWEST = { inLegend: 4, sequential: 5, inMosaic: 5, any: 9 };

const hexesOf = (inks: Ink[]): string[] => inks.map(({ colour }) => hexOf(colour));

/** Evenly spaced hues of one lightness are a common way to colour series. */
function isHueCircle(inks: Ink[]): boolean {
  const lightness = hexesOf(inks).map((hex) => toLab65(hex).l);
  return Math.max(...lightness) - Math.min(...lightness) < 12 && isRainbow(hexesOf(inks));
}

function aroundTheHues(inks: Ink[]): Ink[] {
  const hueOf = (ink: Ink): number => toOklch(hexOf(ink.colour)).h ?? 0;
  const sorted = inks.toSorted((a, b) => hueOf(a) - hueOf(b));
  // Rainbows leave out the purples, between blue and red.
  const start = sorted.findIndex((ink) => hueOf(ink) > 345);
  return start < 0 ? sorted : [...sorted.slice(start), ...sorted.slice(0, start)];
}

function goesRoundTheHues(inks: Ink[]): boolean {
  const round = aroundTheHues(inks);
  return (
    isRainbow(hexesOf(inks)) &&
    [round, round.toReversed()].some((way) => way.every((ink, i) => ink === inks[i]))
  );
}

function hasPaleMiddle(inks: Ink[]): boolean {
  const lightness = hexesOf(inks).map((hex) => toLab65(hex).l);
  const peak = lightness.indexOf(Math.max(...lightness));
  return (
    lightness[peak]! > 88 &&
    lightness.slice(1).every((next, i) => next > lightness[i]! === i < peak)
  );
}

const total = <T>(list: T[], amountOf: (item: T) => number): number =>
  list.reduce((sum, item) => sum + amountOf(item), 0);

const meetingsOf = ({ neighbours }: Ink): number =>
  total([...neighbours.values()], (count) => count);

/** In a map or a heat map, colours meet in any order. In a stack, each is always on one side of the next. */
function isMosaic(inks: Ink[]): boolean {
  const isMixedUp = (way: Way): boolean => {
    const pairs = inks.flatMap((ink) =>
      [...ink.before[way]].map(([next, count]) => ({
        count,
        reversed: next.before[way].get(ink) ?? 0,
      })),
    );
    return (
      total(pairs, ({ count, reversed }) => Math.min(count, reversed)) >
      0.1 * total(pairs, ({ count }) => count)
    );
  };
  return (
    isMixedUp('across') &&
    isMixedUp('down') &&
    total(inks, meetingsOf) > 0.7 * total(inks, ({ onPage }) => onPage)
  );
}

/** Whether each colour goes on from the two before it, as series in a legend seldom do. */
function neverTurnsBack(inks: Ink[]): boolean {
  const points = hexesOf(inks)
    .map((hex) => toLab65(hex))
    .map(({ l, a, b }): Rgb => [l, a / 2, b / 2]);
  return points.slice(2).every((next, i) => {
    const [first, middle] = [points[i]!, points[i + 1]!];
    return gap(first, next) > 0.85 * Math.max(gap(first, middle), gap(middle, next));
  });
}

/** Whether a legend's keys are in a ramp's order. Of a map or a colour bar, less proof is asked. */
function isRampLegend(keyed: Ink[], isLikely: boolean): boolean {
  if (keyed.length < FEWEST.inLegend || isHueCircle(keyed)) return false;
  if (
    isLikely &&
    keyed.length >= FEWEST.inMosaic &&
    (neverTurnsBack(keyed) || goesRoundTheHues(keyed) || hasPaleMiddle(keyed))
  )
    return true;
  const { type, order } = recognisePalette(hexesOf(keyed));
  const isInOrder = order.every((index, place) => index === place);
  return (
    isInOrder && (type === 'sequential' || (type === 'diverging' && keyed.length > FEWEST.inLegend))
  );
}

/** The ramp that marks lie on, with no legend to say so. */
function rampInMarks(marks: Ink[], scene: Scene): Ink[] | undefined {
  const { page } = scene;
  if (marks.length < FEWEST.sequential || isHueCircle(marks)) return;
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
      (isFill(ink) && meetingsOf(ink) > ink.onPage && ink.amount > 8 * ink.cores.length),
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

/**
 * The colours along a chart's ramp, from one end to the other, or nothing if it has none. `smooth`
 * is the ramp of a colour bar or a field, where one was found.
 */
export function findRamp(
  inks: Ink[],
  keyed: Ink[],
  smooth: Spot[] | undefined,
  scene: Scene,
): Spot[] | undefined {
  const marks = standingInks(inks, scene);
  const classes = findClassBar(inks, scene) ?? [];
  const shown =
    smooth ??
    (isRampLegend(classes, true) ? classes : undefined) ??
    (isRampLegend(keyed, isMosaic(marks)) ? keyed : undefined);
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
