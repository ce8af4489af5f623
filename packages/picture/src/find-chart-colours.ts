import { blend, type ColourInput } from '@huewright/colour';
import { BACKGROUNDS } from '@huewright/tokens';
import { checkPixels } from './check-pixels';
import { doubtAbout, isPhotograph } from './judge/doubts';
import { findInks, isFill, type Ink } from './judge/inks';
import { readLegend } from './judge/legend';
import { marksOf } from './judge/marks';
import { findRamp, liesOn } from './judge/ramp';
import { toRamp } from './judge/ramp-steps';
import { findSeries } from './judge/series';
import { hexOf, type Rgb } from './rgb';
import { findColourBar, type Spot } from './scan/colour-bar';
import { findPage } from './scan/page';
import { findBorders, findPatches } from './scan/patches';
import { placeOf, toRaster } from './scan/raster';
import type { Scene } from './scan/scene';
import { createGreyTest, findShapes } from './scan/shapes';
import type { ChartColours, FoundPalette, Pixels } from './types';

export interface FindOptions {
  /** What shows through a transparent picture. Defaults to white. */
  background?: ColourInput;
}

const PHOTOGRAPH = 'It looks like a photograph: too much of it is shading or texture.';

function readScene(scene: Scene): Pick<ChartColours, 'palettes' | 'reason'> {
  const { raster, page } = scene;
  const inks = findInks(scene);
  const keyed = readLegend(inks, scene);
  const bar = findColourBar(scene);
  const path = findRamp(inks, keyed, bar, scene);
  if (!bar && isPhotograph(scene, keyed.length > 0)) return { palettes: [], reason: PHOTOGRAPH };

  const isOffRamp = (ink: Ink): boolean =>
    !path || (!ink.isGrey && !liesOn(path, ink, page.colour));
  const keys = keyed.filter(isOffRamp).length > keyed.length / 2 ? keyed : [];
  const rest = inks.filter(
    (ink) =>
      isOffRamp(ink) &&
      (!path ||
        isFill(ink) ||
        ink.cores.filter(({ on }) => on === 'page').length > raster.width / 4),
  );
  const series = findSeries(rest, keys, scene);
  const reason = !path && keys.length === 0 && doubtAbout(series, scene);
  if (reason) return { palettes: [], reason };

  const listed = (spots: Spot[]): Pick<FoundPalette, 'colours' | 'places'> => ({
    colours: spots.map(({ colour }) => hexOf(colour)),
    places: spots.map(({ inside }) => placeOf(raster, inside)),
  });
  const palettes: FoundPalette[] = [];
  if (series.length > 0)
    palettes.push({
      type: 'categorical',
      ...marksOf(series, scene),
      ...listed(series),
    });
  if (path) {
    const { type, steps } = toRamp(path);
    palettes.push({ type, ...listed(steps) });
  }
  return { palettes };
}

/** Finds the page of a chart, its colours, and whether they are series or a ramp. */
export function findChartColours(image: Pixels, options: FindOptions = {}): ChartColours {
  checkPixels(image);
  const { r, g, b } = blend(options.background ?? BACKGROUNDS.light, BACKGROUNDS.light);
  const background: Rgb = [r * 255, g * 255, b * 255];
  const raster = toRaster(image, background);
  const patches = findPatches(raster);
  const page = findPage(raster, patches);
  if (!page) return { page: hexOf(background), palettes: [], reason: PHOTOGRAPH };

  const { x, y } = placeOf(raster, page.inside);
  const isAssumed = image.data[(y * image.width + x) * 4 + 3]! < 255 && !options.background;
  const shapes = findShapes(raster, page);
  const borders = findBorders(raster, patches, shapes);
  const isGrey = createGreyTest(raster, shapes, page);
  const hasText = shapes.list.some(({ isText, colour }) => isText && isGrey(colour));
  return {
    page: hexOf(page.colour),
    ...(isAssumed && { assumedPage: true }),
    ...readScene({
      raster,
      page,
      patches,
      borders,
      shapes,
      isGrey,
      hasText,
    }),
  };
}
