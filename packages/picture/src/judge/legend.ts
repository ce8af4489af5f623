// A legend's keys: small marks of about one size, in a row or a column, each with a label after it.
// They vouch for colours that could otherwise be taken for a blend of others.
import { gap, GREY, hueOver } from '../rgb';
import { regionAt, type Box } from '../scan/regions';
import type { Scene } from '../scan/scene';
import { shapeAfter, type Shape } from '../scan/shapes';
import { areShades } from './blends';
import type { Ink } from './inks';

export interface Key {
  box: Box;
  ink: Ink;
}

const LARGEST_KEY = { width: 70, height: 32 };
const FURTHEST_LABEL = 36;
const MOST_KEYS = 200;

/** The ink that a shape stands for: its fill, or its outline if the fill is only a wash. */
function inkOf(used: [Ink, number][], { page }: Scene): Ink {
  const [main] = used.reduce((a, b) => (b[1] > a[1] ? b : a));
  const total = used.reduce((sum, [, amount]) => sum + amount, 0);
  const strength = (ink: Ink): number => gap(ink.colour, page.colour);
  const outlines = used
    .filter(([ink, amount]) => amount > 0.12 * total && !ink.isGrey && ink.amount > 2 * amount)
    .map(([ink]) => ink)
    .filter((ink) => (main.isGrey ? strength(main) < 60 : areShades(ink, main, page)));
  return [main, ...outlines].reduce((a, b) => (strength(b) > strength(a) ? b : a));
}

function findLabelled(inks: Ink[], scene: Scene): Key[] {
  const { raster, shapes, page } = scene;
  const { unit } = raster;
  const isSmall = ({ width, height }: Box): boolean =>
    width <= LARGEST_KEY.width * unit && height <= LARGEST_KEY.height * unit;
  const isLabelled = (box: Box): boolean => {
    const label = shapeAfter(box, FURTHEST_LABEL * unit, raster, shapes);
    if (!label || label.height < 5 || label.height > LARGEST_KEY.height * unit) return false;
    return label.isText || hueOver(label.colour, page.colour) < GREY;
  };

  const inShapes = new Map<Shape, [Ink, number][]>();
  const keys: Key[] = [];
  for (const ink of inks) {
    for (const [shape, amount] of ink.shapes)
      if (isSmall(shape) && !shape.isText && shape.width >= 4)
        inShapes.set(shape, [...(inShapes.get(shape) ?? []), [ink, amount]]);
    // Keys that touch each other are one shape, and pale ones are none.
    for (const box of ink.patches) {
      const shape = regionAt(shapes, box.inside);
      const isBlock =
        box.area >= 0.8 * box.width * box.height && Math.min(box.width, box.height) >= 5;
      if (isBlock && isSmall(box) && !(shape && isSmall(shape))) keys.push({ box, ink });
    }
  }
  for (const [box, used] of inShapes) {
    const ink = inkOf(used, scene);
    // A stray letter is grey too.
    if (
      !ink.isGrey ||
      (box.area >= 0.68 * box.width * box.height && box.width >= box.height - 1) ||
      box.width > 3 * box.height
    )
      keys.push({ box, ink });
  }
  return keys.filter(({ box }) => isLabelled(box)).slice(0, MOST_KEYS);
}

/** The keys of the largest legend in reading order, or none. */
export function findLegend(inks: Ink[], scene: Scene): Key[] {
  const { unit } = scene.raster;
  const keys = findLabelled(inks, scene);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 2 + 0.25 * Math.max(a, b);
  function arePeers(a: Box, b: Box): boolean {
    const across = Math.abs(a.left + a.width / 2 - b.left - b.width / 2);
    const down = Math.abs(a.top + a.height / 2 - b.top - b.height / 2);
    const areInLine =
      (across <= 1.5 * unit && down < 60 * unit) || (down <= 1.5 * unit && across < 250 * unit);
    return areInLine && isNear(a.width, b.width) && isNear(a.height, b.height);
  }

  const left = new Set(keys);
  let [best, most]: [Key[], number] = [[], 1];
  for (const first of left) {
    const legend = [first];
    left.delete(first);
    for (const key of legend)
      for (const other of left)
        if (arePeers(key.box, other.box) && left.delete(other)) legend.push(other);
    const colours = new Set(legend.map(({ ink }) => ink).filter(({ isGrey }) => !isGrey)).size;
    const count = colours + (colours > 0 && legend.some(({ ink }) => ink.isGrey) ? 0.5 : 0);
    if (count > most) [best, most] = [legend, count];
  }
  const middle = ({ top, height }: Box): number => top + height / 2;
  return best.sort(({ box: a }, { box: b }) =>
    Math.abs(middle(a) - middle(b)) > 3 * unit ? middle(a) - middle(b) : a.left - b.left,
  );
}
