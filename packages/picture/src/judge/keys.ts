// What might be a legend's key: a small mark with a label after it.
import { regionAt, type Box, type Region } from '../scan/regions';
import type { Scene } from '../scan/scene';
import { isSolid, shapeAfter, type Shape } from '../scan/shapes';
import type { Ink } from './inks';
import { isMark, keyAreaIn } from './marks';
import { areShades, SOLID_OUTLINE, strengthOf } from './shades';

export interface Key {
  box: Region;
  ink: Ink;
}

const LARGEST_KEY = { width: 70, height: 32 };
const FURTHEST_LABEL = 36;

const isSmall = ({ width, height }: Box, { raster: { unit } }: Scene): boolean =>
  width <= LARGEST_KEY.width * unit && height <= LARGEST_KEY.height * unit;

/** Whether a key is one whole block, as no letter and no backdrop of a key is. */
export const isWhole = ({ box: { area, width, height } }: Key): boolean =>
  area > 0.95 * width * height && area > 100 && height >= 6;

function isLabelled(box: Box, { raster, shapes, isGrey, hasText }: Scene): boolean {
  const label = shapeAfter(box, FURTHEST_LABEL * raster.unit, raster, shapes);
  // A picture drawn with no fonts has only the room for its labels.
  if (!hasText) return !label;
  if (!label || label.height < 5 || label.height > LARGEST_KEY.height * raster.unit) return false;
  return label.isText || isGrey(label.colour);
}

/** The ink that a shape stands for: its fill, or its outline if that is what the marks are drawn in. */
function inkOf(shape: Shape, used: [Ink, number][], { page, shapes, raster }: Scene): Ink {
  const strength = (ink: Ink): number => strengthOf(ink, page);
  const flatArea = (ink: Ink): number =>
    ink.patches.find(({ inside }) => regionAt(shapes, inside) === shape)?.area ?? 0;
  const [filling] = used
    .map(([ink]) => ink)
    .filter((ink) => flatArea(ink) > 3)
    .sort((a, b) => flatArea(b) - flatArea(a));
  const [commonest] = used.reduce((a, b) => (b[1] > a[1] ? b : a));
  const main = filling && !filling.isGrey ? filling : commonest;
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

/** A stray letter is in the ink of other letters, and is neither a block nor a dash. */
function isLetter({ box, ink }: Key): boolean {
  const isBlock = isSolid(box) && box.width >= Math.max(6, box.height - 1);
  const isDash = box.width > 3 * box.height + 4;
  return !isBlock && (ink.isGrey ? !isDash : ink.inText > ink.amount / 2);
}

function keysInShapes(inks: Ink[], scene: Scene): Key[] {
  const inksIn = new Map<Shape, [Ink, number][]>();
  for (const ink of inks)
    for (const [shape, amount] of ink.shapes)
      if (!inksIn.get(shape)?.push([ink, amount])) inksIn.set(shape, [[ink, amount]]);
  return [...inksIn]
    .filter(
      ([box]) => !box.isText && box.width >= 4 && isSmall(box, scene) && isLabelled(box, scene),
    )
    .map(([box, used]) => ({ box, ink: inkOf(box, used, scene) }))
    .filter((key) => !isLetter(key));
}

/** Keys that touch each other are one large shape, and pale ones are no shape at all. */
function keysInPatches(inks: Ink[], scene: Scene): Key[] {
  function isKey(box: Region): boolean {
    const shape = regionAt(scene.shapes, box.inside);
    const isBlock =
      box.area >= 0.8 * box.width * box.height && Math.min(box.width, box.height) >= 5;
    return (
      isBlock && isSmall(box, scene) && !(shape && isSmall(shape, scene)) && isLabelled(box, scene)
    );
  }
  return inks.flatMap((ink) => ink.patches.filter(isKey).map((box) => ({ box, ink })));
}

export function findKeys(inks: Ink[], scene: Scene): Key[] {
  const { page, raster } = scene;
  // A legend's translucent box leaves pale scraps of the marks under it.
  const isWashOf = (ink: Ink, fill: Ink): boolean =>
    fill.inFills > 5 * ink.amount &&
    strengthOf(ink, page) < 0.3 * strengthOf(fill, page) &&
    areShades(ink, fill, page);
  // A grey that no mark uses may be the backdrop of a key, or a word that noise has made a block of.
  const isBlot = (ink: Ink): boolean =>
    ink.isGrey &&
    (strengthOf(ink, page) < 70
      ? ink.inFills < keyAreaIn(scene)
      : raster.isNoisy && !isMark(ink, scene));
  return [...keysInShapes(inks, scene), ...keysInPatches(inks, scene)].filter(
    (key) => !inks.some((fill) => isWashOf(key.ink, fill)) && (isWhole(key) || !isBlot(key.ink)),
  );
}
