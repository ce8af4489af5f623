// Which inks are series: those that are used as marks, and that no others explain.
import { distance } from '@huewright/colour';
import { between, BLACK, gap, hexOf, plus } from '../rgb';
import type { Scene } from '../scan/scene';
import { isSolid } from '../scan/shapes';
import { areShades, atFullStrength, findOverlaps, isMixture } from './blends';
import { exposureOf, isFill, type Ink } from './inks';

/** So many inks are weighed against each other. */
const MOST_WEIGHED = 60;
/** A grey nearer to the page than this, in CIEDE2000, is a band, a frame or a backdrop. */
const FAINT_GREY = 10;

const count = <T>(list: T[], test: (item: T) => boolean): number => list.filter(test).length;

/** Axes, grids and text are grey too, so a grey must plainly be a fill, a curve or a set of dots. */
function isGreyMark(ink: Ink, { raster, page }: Scene): boolean {
  const { unit, width } = raster;
  if (distance(hexOf(ink.colour), hexOf(page.colour)) < FAINT_GREY) return false;
  if (ink.inFills > 400 * unit * unit) return true;
  const sloping = count(
    ink.cores,
    ({ on, isRuled, shape }) =>
      on === 'page' && !isRuled && shape.width > width / 5 && !shape.isText,
  );
  const dots = count(
    [...ink.shapes.keys()],
    (shape) =>
      !shape.isText &&
      isSolid(shape) &&
      shape.width >= 4 * unit &&
      Math.abs(shape.width - shape.height) <= 1,
  );
  return sloping > Math.max(60 * unit, ink.cores.length / 8) || dots >= 8;
}

/** Whether an ink is used as marks are, and not only for text, outlines or specks. */
export function isMark(ink: Ink, scene: Scene): boolean {
  if (ink.isGrey) return isGreyMark(ink, scene);
  if (ink.inFills > 0) return true;
  const { unit, isNoisy } = scene.raster;
  if (ink.amount < ink.inText / 2) return false;
  const { inStrokes } = ink;
  const inPatches = ink.patches.reduce((sum, { area }) => sum + (area > 4 ? area : 0), 0);
  if (inStrokes + inPatches < ink.cores.length / 4) return false;
  return inStrokes + inPatches >= (ink.alone > 0 ? 4 : 16) * unit * (isNoisy ? 2 : 1);
}

export function findSeries(inks: Ink[], keyed: Set<Ink>, scene: Scene): Ink[] {
  const { page } = scene;
  const weighed = [...new Set([...inks.slice(0, MOST_WEIGHED), ...keyed])];
  const overlaps = findOverlaps(weighed, keyed, page);
  const candidates = inks
    .filter((ink) => !keyed.has(ink) && !overlaps.has(ink) && isMark(ink, scene))
    .slice(0, MOST_WEIGHED)
    .sort((a, b) => exposureOf(b) + Math.sqrt(b.amount) - exposureOf(a) - Math.sqrt(a.amount));
  const series = [...keyed];
  const strength = (ink: Ink): number => gap(ink.colour, page.colour);

  /** Two shades of one hue are two series where both are solid fills, and no legend says otherwise. */
  const areSeparateFills = (ink: Ink, other: Ink): boolean =>
    isFill(ink) &&
    isFill(other) &&
    (keyed.size === 0 || (ink.isGrey && other.isGrey)) &&
    Math.min(strength(ink), strength(other)) > 0.3 * Math.max(strength(ink), strength(other)) &&
    ink.onPage > other.onPage / 12;

  function isBlend(ink: Ink): boolean {
    if (series.some((other) => areShades(ink, other, page) && !areSeparateFills(ink, other)))
      return true;
    if (isFill(ink) && ink.onPage > 0) return false;
    const isDoubtful = (of: Ink): boolean =>
      ink.amount < of.amount * (keyed.size > 0 ? 1 : ink.alone > 2 ? 0.03 : 0.15);
    const sources = series.filter(isDoubtful);
    if (keyed.size > 0 && !isFill(ink) && ink.amount < 0.1 * series[0]!.amount && ink.alone < 3)
      return true;
    const grey = plus(page.colour, [1, 1, 1], gap(page.colour, BLACK) > 220 ? -100 : 100);
    return sources.some(
      (one) =>
        between(ink.colour, page.colour, one.colour).miss < 1.5 * ink.slack ||
        (!isFill(ink) &&
          [grey, ...series.map(({ colour }) => colour)].some(
            (other) => other !== one.colour && isMixture(ink, one.colour, other, page.colour),
          )),
    );
  }
  for (const ink of candidates) if (!isBlend(ink)) series.push(ink);

  const ordered = [
    ...keyed,
    ...series
      .slice(keyed.size)
      .sort((a, b) => (a.inside % scene.raster.width) - (b.inside % scene.raster.width)),
  ];
  return atFullStrength(
    ordered,
    weighed.filter((ink) => !overlaps.has(ink)),
    page,
  );
}
