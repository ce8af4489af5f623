// Whether an ink is used as a chart's marks are, or only for text, axes, outlines and buttons.
import { distance } from '@huewright/colour';
import { hexOf } from '../rgb';
import { isBroad, noiseIn } from '../scan/patches';
import { apart } from '../scan/raster';
import { regionAt, type Region } from '../scan/regions';
import type { Scene } from '../scan/scene';
import { isSolid, type Shape } from '../scan/shapes';
import type { FoundPalette } from '../types';
import { isFill, type Ink } from './inks';

/** A grey nearer to the page than this, in CIEDE2000, is a band, a frame or a backdrop, unless in bars. */
const FAINT_GREY = 10;

const count = <T>(list: T[], test: (item: T) => boolean): number => list.filter(test).length;

/** About the most that a legend's key covers. */
export const keyAreaIn = ({ raster }: Scene): number => 400 * raster.unit ** 2;

/** Whether an ink is only the mean of a part of some gradient. */
export function isShaded({ patches: [patch] }: Ink, { raster, borders, patches }: Scene): boolean {
  if (!patch) return false;
  const step = Math.floor(patch.height / 3) * raster.width;
  const ends = [patch.inside - step, patch.inside, patch.inside + step].filter(
    (at) => regionAt(patches, at) === patch,
  );
  return (
    borders.shaded.has(patch) ||
    ends.some((at) => apart(raster.pixels[at]!, raster.pixels[patch.inside]!) > noiseIn(raster))
  );
}

/** How much of an ink is in long lines that slope, as no axis or grid does. */
export const inCurves = ({ cores }: Ink, { raster }: Scene): number =>
  count(
    cores,
    ({ on, isRuled, shape }) =>
      on !== 'edge' && !isRuled && shape.width > raster.width / 5 && !shape.isText,
  );

/** A bar across the top of a window, or a button with its label in the middle. */
function isControl(patch: Region, { raster, patches }: Scene): boolean {
  const { left, top, width, height } = patch;
  if (height > 80 * raster.unit || width < height) return false;
  if (width > raster.width - 8 && height < raster.height / 4) return true;
  const row = (top + (height >> 1)) * raster.width + left;
  const isLabel = Array.from({ length: width }, (_, x) => regionAt(patches, row + x) !== patch);
  const [before, after] = [isLabel.indexOf(true), width - 1 - isLabel.lastIndexOf(true)];
  return (
    before > 2 &&
    Math.abs(before - after) < 6 &&
    before < 0.36 * width &&
    patch.area > 0.6 * width * height
  );
}

function hasFills(ink: Ink, scene: Scene): boolean {
  const fills = ink.patches.filter(
    (patch) => isBroad(patch, scene.raster) && !regionAt(scene.shapes, patch.inside)?.isText,
  );
  return (
    fills.length > 3 ||
    (ink.neighbours.size > 0 && fills.length > 0 && fills[0]!.width < scene.raster.width - 8) ||
    fills.some((patch) => !isControl(patch, scene))
  );
}

/** A disc, a square or a ring. */
function isDot(shape: Shape, { raster, shapes }: Scene): boolean {
  const { left, top, width, height } = shape;
  const isHollow = !regionAt(shapes, (top + (height >> 1)) * raster.width + left + (width >> 1));
  return (
    !shape.isText &&
    width >= 4 * raster.unit &&
    Math.abs(width - height) <= 1 &&
    (isSolid(shape) || isHollow)
  );
}

/** Whether an ink is in columns of several heights on one base. */
export function isInBars({ patches }: Ink, { raster }: Scene): boolean {
  const blocks = patches.filter((patch) => isBroad(patch, raster) && isSolid(patch));
  return blocks.some(({ top, height, width }) => {
    const peers = blocks.filter(
      (other) =>
        Math.abs(other.top + other.height - top - height) <= 1 &&
        Math.abs(other.width - width) <= 2,
    );
    return new Set(peers.map((other) => other.height >> 2)).size >= 3;
  });
}

/** Axes, grids and text are grey too, so a grey must plainly be a fill, a curve or a set of dots. */
function isGreyMark(ink: Ink, scene: Scene): boolean {
  const { unit } = scene.raster;
  if (distance(hexOf(ink.colour), hexOf(scene.page.colour)) < FAINT_GREY)
    return isInBars(ink, scene);
  if (ink.inFills > keyAreaIn(scene) && ink.amount > 2 * ink.inText) return hasFills(ink, scene);
  const dots = count([...ink.shapes.keys()], (shape) => isDot(shape, scene));
  const onPage = { ...ink, cores: ink.cores.filter(({ on }) => on === 'page') };
  return (
    inCurves(onPage, scene) > Math.max(60 * unit, ink.cores.length / 8) ||
    (dots >= 8 && dots > ink.shapes.size / 2)
  );
}

export function isMark(ink: Ink, scene: Scene): boolean {
  if (ink.isGrey) return isGreyMark(ink, scene);
  if (ink.inFills > 0) return hasFills(ink, scene);
  const { unit, isNoisy } = scene.raster;
  if (ink.amount < 2 * ink.inText && inCurves(ink, scene) < 60 * unit) return false;
  const inPatches = ink.patches.reduce((sum, { area }) => sum + (area > 4 ? area : 0), 0);
  const amount = ink.inStrokes + inPatches;
  return (
    amount >= ink.cores.length / 4 && amount >= (ink.alone > 0 ? 4 : 16) * unit * (isNoisy ? 2 : 1)
  );
}

/** How series are drawn. A legend's key is a block whatever it stands for, so it does not count. */
export function marksOf(series: Ink[], scene: Scene): Pick<FoundPalette, 'marks' | 'fills'> {
  const keyArea = keyAreaIn(scene);
  const drawn = series.filter(({ amount, patches }) => amount > keyArea || patches.length !== 1);
  const thin = drawn.filter(
    (ink) => !isFill(ink) || (ink.inFills < keyArea && ink.cores.length > 60),
  );
  if (thin.length === 0) return { marks: 'fills' };
  const areDots = thin.every((ink) => ink.alone > 2 && inCurves(ink, scene) < ink.amount / 4);
  const fills = series.flatMap((ink, i) => (drawn.includes(ink) && !thin.includes(ink) ? i : []));
  return { marks: areDots ? 'dots' : 'lines', ...(fills.length > 0 && { fills }) };
}
