// A legend's keys: small marks of about one size, in a row or a column, each with a label after it.
// They vouch for colours that could otherwise be taken for a blend of others.
import { gap, noisyGap } from '../rgb';
import { regionAt, type Box, type Region } from '../scan/regions';
import type { Scene } from '../scan/scene';
import { isSolid, shapeAfter, type Shape } from '../scan/shapes';
import { areShades, atFullStrength, isSameOnPanel, SOLID_OUTLINE } from './blends';
import type { Ink } from './inks';
import { isMark } from './marks';

export interface Key {
  box: Region;
  ink: Ink;
}

const LARGEST_KEY = { width: 70, height: 32 };
const FURTHEST_LABEL = 36;
const MOST_KEYS = 200;
/** In a longer legend, a program may have run out of colours and begun again. */
const MOST_UNREPEATED = 8;

/** The ink that a shape stands for: its fill, or its outline if that is what the marks are drawn in. */
function inkOf(shape: Shape, used: [Ink, number][], { page, shapes, raster }: Scene): Ink {
  const strength = (ink: Ink): number => gap(ink.colour, page.colour);
  const flatArea = (ink: Ink): number =>
    ink.patches.find(({ inside }) => regionAt(shapes, inside) === shape)?.area ?? 0;
  const [filling] = used
    .map(([ink]) => ink)
    .filter((ink) => flatArea(ink) > 3)
    .sort((a, b) => flatArea(b) - flatArea(a));
  const [commonest] = used.reduce((a, b) => (b[1] > a[1] ? b : a));
  const main = filling && !filling.isGrey ? filling : commonest;
  // A translucent dot is darker where its own outline lies over it.
  if (main === filling && !main.isGrey && shape.width < 1.5 * shape.height) return main;
  // In noise an outline's colour is unsure, so it serves only where the fill is not used again.
  const isFillUsed = !!filling && filling.amount > 3 * shape.area;
  if (raster.isNoisy && !main.isGrey && (!filling || isFillUsed)) return main;

  const total = used.reduce((sum, [, amount]) => sum + amount, 0);
  const isOutline = ([ink, amount]: [Ink, number]): boolean =>
    !ink.isGrey &&
    amount > 0.12 * total &&
    (!filling || ink.amount > 2 * amount) &&
    (!isFillUsed || strength(ink) > SOLID_OUTLINE * strength(main)) &&
    (main.isGrey ? strength(main) < 80 : areShades(ink, main, page));
  return used
    .filter(isOutline)
    .reduce((best, [ink]) => (strength(ink) > strength(best) ? ink : best), main);
}

function findLabelled(inks: Ink[], scene: Scene): Key[] {
  const { raster, shapes } = scene;
  const { unit } = raster;
  const isSmall = ({ width, height }: Box): boolean =>
    width <= LARGEST_KEY.width * unit && height <= LARGEST_KEY.height * unit;
  const isLabelled = (box: Box): boolean => {
    const label = shapeAfter(box, FURTHEST_LABEL * unit, raster, shapes);
    if (!label || label.height < 5 || label.height > LARGEST_KEY.height * unit) return false;
    return label.isText || scene.isGrey(label.colour);
  };

  // A legend's translucent box leaves pale scraps of the marks under it.
  const strength = (ink: Ink): number => gap(ink.colour, scene.page.colour);
  const isWash = (ink: Ink): boolean =>
    inks
      .slice(0, 12)
      .some(
        (fill) =>
          fill.inFills > ink.amount &&
          strength(ink) < 0.3 * strength(fill) &&
          areShades(ink, fill, scene.page),
      );

  const inShapes = new Map<Shape, [Ink, number][]>();
  const keys: Key[] = [];
  for (const ink of inks) {
    for (const [shape, amount] of ink.shapes)
      if (isSmall(shape) && !shape.isText && shape.width >= 4)
        if (!inShapes.get(shape)?.push([ink, amount])) inShapes.set(shape, [[ink, amount]]);
    // Keys that touch each other are one shape, and pale ones are none.
    for (const box of ink.patches) {
      const shape = regionAt(shapes, box.inside);
      const isBlock =
        box.area >= 0.8 * box.width * box.height && Math.min(box.width, box.height) >= 5;
      if (isBlock && isSmall(box) && !(shape && isSmall(shape))) keys.push({ box, ink });
    }
  }
  for (const [box, used] of inShapes) {
    if (!isLabelled(box)) continue;
    const ink = inkOf(box, used, scene);
    // A stray letter is in the ink of other letters, and is neither a block nor a dash.
    const isPlain =
      (isSolid(box) && box.width >= box.height - 1 && box.width >= 6) ||
      (ink.isGrey && box.width > 3 * box.height + 4);
    if (isPlain || !(ink.isGrey || ink.inText > ink.amount)) keys.push({ box, ink });
  }
  return keys
    .filter(
      ({ box, ink }) =>
        isLabelled(box) &&
        !isWash(ink) &&
        !(ink.isGrey && raster.isNoisy && ink.inFills === 0 && !isMark(ink, scene)),
    )
    .slice(0, MOST_KEYS);
}

/** The keys of the largest legend in reading order, or none. */
export function findLegend(inks: Ink[], scene: Scene): Key[] {
  const { unit } = scene.raster;
  const keys = findLabelled(inks, scene);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 2 + 0.25 * Math.max(a, b);
  function arePeers({ box: a, ink: one }: Key, { box: b, ink: other }: Key): boolean {
    const across = Math.abs(a.left + a.width / 2 - b.left - b.width / 2);
    const down = Math.abs(a.top + a.height / 2 - b.top - b.height / 2);
    const areInLine =
      (across <= 1.5 * unit && down < 60 * unit) || (down <= 1.5 * unit && across < 250 * unit);
    // Much else is grey, so a grey key must match closely.
    if (one.isGrey || other.isGrey)
      return (
        areInLine && Math.abs(a.width - b.width) + Math.abs(a.height - b.height) <= 2 + 2 * unit
      );
    return areInLine && isNear(a.width, b.width) && isNear(a.height, b.height);
  }

  const left = new Set(keys);
  let [best, most]: [Key[], number] = [[], 1];
  for (const first of left) {
    const legend = [first];
    left.delete(first);
    for (const key of legend)
      for (const other of left) if (arePeers(key, other) && left.delete(other)) legend.push(other);
    const colours = new Set(legend.map(({ ink }) => ink).filter(({ isGrey }) => !isGrey)).size;
    const count = colours + (colours > 0 && legend.some(({ ink }) => ink.isGrey) ? 0.5 : 0);
    if (count > most) [best, most] = [legend, count];
  }
  const middle = ({ top, height }: Box): number => top + height / 2;
  return best.sort(({ box: a }, { box: b }) =>
    Math.abs(middle(a) - middle(b)) > 3 * unit ? middle(a) - middle(b) : a.left - b.left,
  );
}

/** The inks that a legend stands for. */
export function inksOfKeys(keys: Key[], inks: Ink[], { page, raster }: Scene): Ink[] {
  // Noise shifts the colour of a small key more than that of the marks.
  function surer(ink: Ink): Ink {
    const gapTo = (other: Ink): number => noisyGap(ink.colour, other.colour);
    const isClaimed = (other: Ink): boolean =>
      keys.some((key) => noisyGap(key.ink.colour, other.colour) < gapTo(other));
    const isSame = (other: Ink): boolean =>
      isSameOnPanel(other, ink, page) ||
      (raster.isNoisy &&
        other.isGrey === ink.isGrey &&
        ink.inFills < 1000 * raster.unit &&
        gapTo(other) < 30);
    return (
      inks.find((other) => other.amount > 1.5 * ink.amount && isSame(other) && !isClaimed(other)) ??
      ink
    );
  }
  keys = keys.map(({ box, ink }) => ({ box, ink: surer(ink) }));
  const own = [...new Set(keys.map(({ ink }) => ink))];
  // A thin dash seldom covers whole pixels, as the line that it stands for does somewhere.
  const areDashes = keys.some(({ box }) => box.width > 2 * box.height);
  const full = atFullStrength(own, areDashes ? inks.filter(({ amount }) => amount > 8) : [], page);
  // Noise hides the difference between near colours, but the legend still has a key for each.
  const twins = keys.filter(
    (key, i) =>
      raster.isNoisy &&
      own.length > 1 &&
      keys.length <= MOST_UNREPEATED &&
      isSolid(key.box) &&
      key.box.area > 40 &&
      key.box.width === keys[0]!.box.width &&
      !key.ink.isGrey &&
      keys.findIndex(({ ink }) => ink === key.ink) < i,
  );
  return [
    ...full,
    ...twins.map(({ ink, box }) => ({ ...full[own.indexOf(ink)]!, inside: box.inside })),
  ];
}
