import { blend, type ColourInput } from '@huewright/colour';
import { BACKGROUNDS } from '@huewright/tokens';
import { checkPixels } from './check-pixels';
import { doubtAbout, isPhotograph } from './judge/doubts';
import { findInks, isFill, type Ink } from './judge/inks';
import { findClassBar, findLegend, inksOfKeys } from './judge/legend';
import { isMark, marksOf } from './judge/marks';
import { isMosaic, rampInLegend, rampInMarks } from './judge/ramp';
import { toRamp } from './judge/ramp-steps';
import { findSeries } from './judge/series';
import { between, hexOf, plus, minus, type Rgb } from './rgb';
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

const PHOTOGRAPH = 'It looks like a photograph: little of it is flat colour.';

/** Whether an ink is one of a ramp's colours, be it translucent or heaped up. */
function liesOn(ramp: Spot[], { colour, slack }: Ink, page: Rgb): boolean {
  return [1, 0.85, 0.7, 0.55, 0.4, 0.25, 1.2, 1.4].some((strength) => {
    const seen = ramp.map((stop) => plus(page, minus(stop.colour, page), strength));
    return seen.some((to, i) => between(colour, seen[i - 1] ?? to, to).miss < 14 + slack);
  });
}

function readScene(scene: Scene): Pick<ChartColours, 'palettes' | 'reason'> {
  const { raster, page } = scene;
  const inks = findInks(scene);
  const keyed = inksOfKeys(findLegend(inks, scene), inks, scene);
  const bar = findColourBar(scene);
  const standing = inks.filter((ink) => isFill(ink) || (ink.alone > 0 && isMark(ink, scene)));
  const shown = bar ?? rampInLegend(findClassBar(inks, scene) ?? [], true) ?? rampInLegend(keyed);
  // A legend may have been read only in part.
  const strays = standing.filter(
    (ink) =>
      isFill(ink) &&
      !ink.isGrey &&
      (shown ? !liesOn(shown, ink, page.colour) : !keyed.includes(ink)),
  );
  const isOpen = shown || keyed.length > 0 ? strays.length > 1 && isMosaic(standing) : true;
  const path = (isOpen ? rampInMarks(standing, scene) : undefined) ?? shown;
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
  const series = findSeries(rest, new Set(keys), scene);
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
  return {
    page: hexOf(page.colour),
    ...(isAssumed && { assumedPage: true }),
    ...readScene({ raster, page, patches, borders, shapes, isGrey: createGreyTest(shapes, page) }),
  };
}
