import { blend, type ColourInput } from '@huewright/colour';
import { BACKGROUNDS } from '@huewright/tokens';
import { checkPixels } from './check-pixels';
import { doubtAbout, hasEveryColour, isBanded, isPhotograph } from './judge/doubts';
import { findFieldRamp } from './judge/field';
import { findInks, isFill, type Ink } from './judge/inks';
import { readLegend } from './judge/legend';
import { marksOf } from './judge/marks';
import { findRamp, liesOn } from './judge/ramp';
import { toRamp } from './judge/ramp-steps';
import { findSeries } from './judge/series';
import { hexOf, type Rgb } from './rgb';
import { findBorders } from './scan/borders';
import { findColourBar, type Spot } from './scan/colour-bar';
import { findPage } from './scan/page';
import { findPatches } from './scan/patches';
import { placeOf, toRaster } from './scan/raster';
import type { Scene } from './scan/scene';
import { createGreyTest, findShapes } from './scan/shapes';
import type { ChartColours, FoundPalette, Pixels } from './types';

export interface FindOptions {
  /** What shows through a transparent picture. Defaults to white. */
  background?: ColourInput;
}

const PHOTOGRAPH = 'It looks like a photograph: too much of it is shading or texture.';

/** Beside a ramp, a series is off that ramp, and is in a legend of its own, a fill or a long line. */
function findSeriesBeside(ramp: Spot[], inks: Ink[], keyed: Ink[], scene: Scene): Ink[] {
  const isOffRamp = (ink: Ink): boolean => !ink.isGrey && !liesOn(ramp, ink, scene.page.colour);
  const isLong = ({ cores }: Ink): boolean =>
    cores.filter(({ on }) => on === 'page').length > scene.raster.width / 4;
  const hasOwnLegend = keyed.filter(isOffRamp).length > keyed.length / 2;
  const rest = inks.filter((ink) => (isFill(ink) || isLong(ink)) && isOffRamp(ink));
  return findSeries(rest, hasOwnLegend ? keyed : [], scene);
}

function readScene(scene: Scene): Pick<ChartColours, 'palettes' | 'reason'> {
  const shown = findColourBar(scene) ?? findFieldRamp(scene);
  // This is asked twice, since the inks of a photograph are slow to gather.
  if (!shown && isPhotograph(scene, true)) return { palettes: [], reason: PHOTOGRAPH };
  const inks = findInks(scene);
  const keyed = readLegend(inks, scene);
  const hasKey = !!shown || keyed.length > 0;
  if ((!hasKey && isPhotograph(scene, false)) || (!shown && isBanded(inks, scene)))
    return { palettes: [], reason: PHOTOGRAPH };

  const path = findRamp(inks, keyed, shown, scene);
  const series = path ? findSeriesBeside(path, inks, keyed, scene) : findSeries(inks, keyed, scene);
  const reason = !path && doubtAbout(series, hasKey, scene);
  if (reason) return { palettes: [], reason };

  const listed = (spots: Spot[]): Pick<FoundPalette, 'colours' | 'places'> => ({
    colours: spots.map(({ colour }) => hexOf(colour)),
    places: spots.map(({ inside }) => placeOf(scene.raster, inside)),
  });
  const palettes: FoundPalette[] = [];
  if (series.length > 0)
    palettes.push({ type: 'categorical', ...marksOf(series, scene), ...listed(series) });
  if (path) {
    const { type, steps } = toRamp(path);
    palettes.push({ type, ...listed(steps) });
  }
  return { palettes };
}

/**
 * Finds the page of a chart, its colours, and whether they are series or a ramp. A picture that
 * cannot be read as a chart has no palettes, and a `reason`.
 */
export function findChartColours(image: Pixels, options: FindOptions = {}): ChartColours {
  checkPixels(image);
  const { r, g, b } = blend(options.background ?? BACKGROUNDS.light, BACKGROUNDS.light);
  const background: Rgb = [r * 255, g * 255, b * 255];
  const raster = toRaster(image, background);
  const patches = findPatches(raster);
  const page = findPage(raster, patches);
  if (!page || hasEveryColour(patches))
    return { page: hexOf(background), palettes: [], reason: PHOTOGRAPH };

  const { x, y } = placeOf(raster, page.inside);
  const isAssumed = image.data[(y * image.width + x) * 4 + 3]! < 255 && !options.background;
  const shapes = findShapes(raster, patches.spans, page);
  const borders = findBorders(raster, patches, shapes);
  const isGrey = createGreyTest(raster, shapes, page);
  const hasText = shapes.list.some(({ isText, colour }) => isText && isGrey(colour));
  return {
    page: hexOf(page.colour),
    ...(isAssumed && { assumedPage: true }),
    ...readScene({ raster, page, patches, borders, shapes, isGrey, hasText }),
  };
}
