// Reasons to think that a picture is no chart. It is better not to measure than to pass by mistake.
import type { Patches } from '../scan/patches';
import { pack } from '../scan/raster';
import type { Scene } from '../scan/scene';
import { isSolid, type Shape } from '../scan/shapes';
import { isFill, type Ink } from './inks';
import { isShaded } from './marks';

const MOST_SERIES = 24;
/** Of the 4,096 colours that 4 bits a channel give. The longest ramp has a few hundred. */
const MOST_COLOURS = 2000;

/** Whether flat colours come from all over colour space, as in an enlarged photograph. */
export const hasEveryColour = ({ list }: Patches): boolean =>
  new Set(list.map(({ colour }) => pack(colour) & 0xf0f0f0)).size > MOST_COLOURS;

const areaOf = (shapes: Shape[]): number => shapes.reduce((sum, { area }) => sum + area, 0);

/** Whether there are many coloured dots of one size, as there are around the heap in a dense scatter plot. */
function hasScatter({ shapes, isGrey }: Scene): boolean {
  const widths = shapes.list
    .filter((shape) => shape.width >= 5 && Math.abs(shape.width - shape.height) <= 1)
    .filter((shape) => isSolid(shape) && !shape.isText && !isGrey(shape.colour))
    .map(({ width }) => width)
    .sort((a, b) => a - b);
  const usual = widths[widths.length >> 1]!;
  return (
    widths.filter((width) => Math.abs(width - usual) <= 1).length >
    Math.max(12, shapes.list.length / 8)
  );
}

/** Whether much of what is drawn is shading or texture. On a bare page, a legend or dots outweigh that. */
export function isPhotograph(scene: Scene, hasLegend: boolean): boolean {
  const { raster, shapes, borders } = scene;
  const all = raster.pixels.length;
  const inked = areaOf(shapes.list);
  if (inked < 0.45 * all && (hasLegend || hasScatter(scene))) return false;
  return (
    borders.softArea > Math.max(0.02 * all, 6000) &&
    borders.softArea > (hasLegend ? 0.3 : 0.2) * inked
  );
}

/** JPEG breaks a smooth picture into bands of nearly flat colour. A chart of such has labels. */
export function isBanded(inks: Ink[], scene: Scene): boolean {
  if (scene.hasText) return false;
  const main = inks.filter(({ amount }) => amount > inks[0]!.amount / 10);
  return main.length > 2 && main.filter((ink) => isShaded(ink, scene)).length > main.length / 2;
}

const marksIn = (series: Ink[]): Shape[] =>
  [...new Set(series.flatMap((ink) => [...ink.shapes.keys()]))].filter(({ isText }) => !isText);

const isCurve = ({ width, height, area }: Shape, { raster }: Scene): boolean =>
  width > raster.width / 5 && height > 20 && area < 0.6 * width * height;

/** Whether the series are only scraps of prose or of coloured code, which may even look like a legend. */
function isMostlyText(series: Ink[], hasLegend: boolean, scene: Scene): boolean {
  const letters = scene.shapes.list.filter(({ isText }) => isText);
  if (letters.length <= 120 || marksIn(series).some((mark) => isCurve(mark, scene))) return false;
  const inMarks = series.reduce((sum, { amount }) => sum + amount, 0);
  const inText = series.reduce((sum, ink) => sum + (ink.isGrey ? 0 : ink.inText), 0);
  if (inText > 0.5 * inMarks && !series.some(isFill)) return true;
  return !hasLegend && areaOf(letters) > Math.max(0.04 * scene.raster.pixels.length, 10 * inMarks);
}

/** Why some series should not be believed, if there is a reason. A legend answers most doubts. */
export function doubtAbout(series: Ink[], hasLegend: boolean, scene: Scene): string | undefined {
  const { shapes, raster } = scene;
  if (series.length === 0) return 'It has no bars, lines, dots or other marks.';
  if (isMostlyText(series, hasLegend, scene)) return 'It is mostly text.';
  if (hasLegend) return;
  if (series.length > MOST_SERIES)
    return 'It has too many colours for series, and they lie on no ramp.';
  const marks = marksIn(series);
  if (series.length > 1 || marks.length !== 1 || isCurve(marks[0]!, scene)) return;
  const labels = shapes.list.filter(({ height, area }) => height < 24 * raster.unit && area > 12);
  const isSpeck = marks[0]!.area < 500 * raster.unit ** 2;
  const isBar = series[0]!.patches.some(
    ({ area, width, height }) => area > 0.97 * width * height && area > marks[0]!.area / 3,
  );
  return isSpeck || (labels.length < 3 && !isBar)
    ? 'It has one plain shape, and nothing to read it against.'
    : undefined;
}
