// A legend is keys of about one size, in a row or a column. It vouches for colours that could
// otherwise be taken for a blend of others, and gives their order.
import { noisyGap } from '../rgb';
import type { Box } from '../scan/regions';
import type { Scene } from '../scan/scene';
import { isSolid } from '../scan/shapes';
import { isFill, type Ink } from './inks';
import { findKeys, isWhole, type Key } from './keys';
import { isMark } from './marks';
import { areShades, atFullStrength, isSameOnPanel } from './shades';

const MOST_KEYS = 200;
/** In a longer legend, a program may have run out of colours and begun again. */
const MOST_UNREPEATED = 8;

const centre = ({ left, width }: Box): number => left + width / 2;
const middle = ({ top, height }: Box): number => top + height / 2;

function arePeers(one: Key, other: Key, unit: number): boolean {
  const [a, b] = [one.box, other.box];
  const [across, down] = [Math.abs(centre(a) - centre(b)), Math.abs(middle(a) - middle(b))];
  const areInColumn = across <= 1.5 * unit && down < 60 * unit;
  const areInRow = down <= 1.5 * unit && across < 250 * unit;
  // Much else is grey, so a grey key must match closely, unless it is a whole block.
  const isDoubtful = [one, other].some((key) => key.ink.isGrey && !isWhole(key));
  const room = (size: number): number => (isDoubtful ? 1 + unit : 2 + size / 4);
  const isNear = (p: number, q: number): boolean => Math.abs(p - q) <= room(Math.max(p, q));
  return (areInColumn || areInRow) && isNear(a.width, b.width) && isNear(a.height, b.height);
}

/** With no labels to show for it, a legend must be told from dots that line up by chance. */
function isOrderly(keys: Key[]): boolean {
  const [first, ...rest] = keys.map(({ box }) => box);
  const isInLine = (place: (box: Box) => number): boolean =>
    rest.every((box) => Math.abs(place(box) - place(first!)) <= 1);
  const isColumn =
    isInLine(centre) && rest.every((box, i) => box.top - keys[i]!.box.top < 2 * box.height + 40);
  return (
    (isColumn || isInLine(middle)) && new Set(keys.map(({ ink }) => ink)).size > keys.length / 2
  );
}

/** The largest group of peers that has two inks or more, in reading order. */
function largestLegend(keys: Key[], { raster: { unit }, hasText }: Scene): Key[] {
  const inReadingOrder = ({ box: a }: Key, { box: b }: Key): number =>
    Math.abs(middle(a) - middle(b)) > 3 * unit ? middle(a) - middle(b) : a.left - b.left;
  const left = new Set(keys);
  let [best, most]: [Key[], number] = [[], 1];
  for (const first of left) {
    const legend = [first];
    left.delete(first);
    for (const key of legend)
      for (const other of left)
        if (arePeers(key, other, unit) && left.delete(other)) legend.push(other);
    legend.sort(inReadingOrder);
    // All the greys together count for less than one colour.
    const colours = new Set(legend.map(({ ink }) => ink).filter(({ isGrey }) => !isGrey)).size;
    const count = colours + (legend.some(({ ink }) => ink.isGrey) ? 0.5 : 0);
    if (count > most && (hasText || isOrderly(legend))) [best, most] = [legend, count];
  }
  return best;
}

/** The ink of a key's marks. It differs from the key's on another ground, in a translucent box or through noise. */
function inkOfMarks({ ink }: Key, keys: Key[], inks: Ink[], { page, raster }: Scene): Ink {
  const gapTo = (other: Ink): number => noisyGap(ink.colour, other.colour);
  const isShifted = (other: Ink): boolean =>
    (raster.isNoisy || isFill(other)) &&
    ink.inFills < 1000 * raster.unit &&
    other.isGrey === ink.isGrey &&
    gapTo(other) < Math.min(30, Math.max(14, 2 * ink.slack));
  // A thin key comes out weaker than its line.
  const isThinned = (other: Ink): boolean =>
    raster.isNoisy &&
    ink.patches.length === 0 &&
    !other.isGrey &&
    !isFill(other) &&
    areShades(ink, other, page);
  const isAnothers = (other: Ink): boolean =>
    keys.some((key) => noisyGap(key.ink.colour, other.colour) < gapTo(other));
  const larger = inks.filter(({ amount }) => amount > 1.5 * ink.amount);
  return (
    larger.find(
      (other) =>
        (isSameOnPanel(other, ink, page) || isShifted(other) || isThinned(other)) &&
        !isAnothers(other),
    ) ?? ink
  );
}

/** Noise hides the difference between near colours, but the legend still has a key for each. */
function repeatedKeys(keys: Key[]): Key[] {
  const isClear = ({ box, ink }: Key): boolean =>
    !ink.isGrey && isSolid(box) && box.area > 40 && Math.abs(box.width - keys[0]!.box.width) <= 1;
  const repeats = keys.filter((key, i) => keys.findIndex(({ ink }) => ink === key.ink) < i);
  return keys.length <= MOST_UNREPEATED && repeats.length < keys.length - 1
    ? repeats.filter(isClear)
    : [];
}

/** The inks that a picture's legend stands for, or none. */
export function readLegend(inks: Ink[], scene: Scene): Ink[] {
  const found = largestLegend(findKeys(inks, scene).slice(0, MOST_KEYS), scene);
  const keys = found.map((key) => ({ ...key, ink: inkOfMarks(key, found, inks, scene) }));
  const own = [...new Set(keys.map(({ ink }) => ink))];
  // A thin dash seldom covers whole pixels, as the line that it stands for does somewhere.
  const areDashes = keys.some(({ box }) => box.width > 2 * box.height);
  // In noise, a scrap of a stronger shade is where two lines cross.
  const least = scene.raster.isNoisy ? 60 : 8;
  const lines = areDashes
    ? inks.filter((ink) => ink.amount > least && (!ink.isGrey || isMark(ink, scene)))
    : [];
  const full = atFullStrength(own, lines, scene.page);
  const twins = (scene.raster.isNoisy ? repeatedKeys(keys) : []).map(({ ink, box }) => ({
    ...full[own.indexOf(ink)]!,
    inside: box.inside,
  }));
  return [...full, ...twins];
}
