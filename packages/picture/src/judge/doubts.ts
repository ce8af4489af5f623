// Reasons to think that a picture is no chart. It is better not to measure than to pass by mistake.
import type { Scene } from '../scan/scene';
import { isSolid, type Shape } from '../scan/shapes';
import type { Ink } from './inks';

const MOST_SERIES = 24;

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

/** Why some series that no legend vouches for should not be believed, if there is a reason. */
export function doubtAbout(series: Ink[], { shapes, raster }: Scene): string | undefined {
  if (series.length === 0) return 'It has no bars, lines, dots or other marks.';
  if (series.length > MOST_SERIES)
    return 'It has too many colours for series, and they lie on no ramp.';
  const marks = [...new Set(series.flatMap((ink) => [...ink.shapes.keys()]))].filter(
    ({ isText }) => !isText,
  );
  const letters = shapes.list.filter(({ isText }) => isText);
  const hasCurve = marks.some(
    ({ width, height, area }) =>
      width > raster.width / 5 && height > 20 && area < 0.6 * width * height,
  );
  const inMarks = series.reduce((sum, { amount }) => sum + amount, 0);
  const isWordy =
    letters.length > 120 && areaOf(letters) > Math.max(0.04 * raster.pixels.length, 10 * inMarks);
  if (isWordy && !hasCurve) return 'It is mostly text.';
  if (series.length > 1 || marks.length !== 1 || hasCurve) return;
  const labels = shapes.list.filter(({ height, area }) => height < 24 * raster.unit && area > 12);
  const isSpeck = marks[0]!.area < 500 * raster.unit ** 2;
  const isBar = series[0]!.patches.some(
    ({ area, width, height }) => area > 0.97 * width * height && area > marks[0]!.area / 3,
  );
  return isSpeck || (labels.length < 3 && !isBar)
    ? 'It has one plain shape, and nothing to read it against.'
    : undefined;
}
