// Reasons to think that a picture is no chart. It is better not to measure than to pass by mistake.
import type { Scene } from '../scan/scene';
import { isGround } from '../scan/page';
import type { Ink } from './inks';

const MOST_SERIES = 24;

/** Whether most of what is not page is shading or texture. */
export function isPhotograph({ raster, patches, page, borders }: Scene): boolean {
  const all = raster.pixels.length;
  const bare = patches.list.reduce(
    (sum, { colour, area }) => sum + (isGround(colour, page, 5) ? area : 0),
    0,
  );
  return borders.softArea > 0.08 * all && borders.softArea > 0.5 * (all - bare);
}

/** Why some series that no legend vouches for should not be believed, if there is a reason. */
export function doubtAbout(series: Ink[], { shapes, raster }: Scene): string | undefined {
  if (series.length === 0) return 'It has no bars, lines, dots or other marks.';
  if (series.length > MOST_SERIES)
    return 'It has too many colours for series, and they lie on no ramp.';
  const marks = [...new Set(series.flatMap((ink) => [...ink.shapes.keys()]))].filter(
    ({ isText }) => !isText,
  );
  const letters = shapes.list.filter(({ isText }) => isText).length;
  const hasCurve = marks.some(
    ({ width, height, area }) =>
      width > raster.width / 5 && height > 20 && area < 0.6 * width * height,
  );
  if (letters > 300 && letters > 60 * marks.length && !hasCurve) return 'It is mostly text.';
  const isLoneBlock = series.length === 1 && shapes.list.length === 1 && !hasCurve;
  return isLoneBlock ? 'It is one plain shape, with no axes or labels.' : undefined;
}
