// Which inks are series. Those in the legend are. The rest are taken plainest first, and each is a
// series unless the ones before it explain it.
import { dot, gap, luma, minus, noisyGap, plus, type Rgb } from '../rgb';
import type { Raster } from '../scan/raster';
import type { Scene } from '../scan/scene';
import { exposureOf, isFill, type Ink } from './inks';
import { inCurves, isInBars, isMark, isShaded, keyAreaIn } from './marks';
import { findOverlaps } from './overlaps';
import { areShades, atFullStrength, isSameOnPanel, strengthOf } from './shades';

/** So many inks are weighed against each other. */
const MOST_WEIGHED = 60;

interface Evidence {
  scene: Scene;
  inks: Ink[];
  keyed: Ink[];
  /** Those found so far. */
  series: Ink[];
}

/** Whether two inks cross much of the picture, one above the other. */
function runSideBySide(one: Ink, other: Ink, { width, unit }: Raster): boolean {
  const byColumn = ({ cores }: Ink): Map<number, number> =>
    new Map(cores.map(({ inside }) => [inside % width, Math.floor(inside / width)]));
  const [own, others] = [byColumn(one), byColumn(other)];
  const apart = [...own].filter(([x, y]) => Math.abs(y - (others.get(x) ?? y)) > 6 * unit);
  return apart.length > width / 4;
}

/** Two shades of one hue are two series where each is a mark in its own right. */
function areBothSeries(ink: Ink, other: Ink, { scene, inks, keyed, series }: Evidence): boolean {
  const { page, raster } = scene;
  const strengths = [strengthOf(ink, page), strengthOf(other, page)];
  const share = Math.min(...strengths) / Math.max(...strengths);
  const isPlainFill = (one: Ink): boolean =>
    isFill(one) &&
    one.inFills > keyAreaIn(scene) &&
    !isShaded(one, scene) &&
    (keyed.length === 0 || one.patches.length > 2);
  // A fainter one than this is a band, or is under a legend's box. The stronger is never that.
  const isStronger = strengthOf(ink, page) > strengthOf(other, page);
  if (isPlainFill(ink) && isPlainFill(other)) return share > 0.3 || isStronger;

  const length = Math.min(inCurves(ink, scene), inCurves(other, scene));
  if (length < 100 * raster.unit || ink.alone > 3) return false;
  // In noise, light blue cannot be told from thinned blue, but one line is never above itself.
  if (raster.isNoisy) return share < 0.7 && runSideBySide(ink, other, raster);
  // A much fainter line is the same series' raw data or forecast.
  if (keyed.length > 0 || (share < 0.7 && !ink.isGrey)) return false;
  // One thin line gives a little of every shade, where two lines give much of just two.
  const shades = inks.filter(
    (rest) => rest !== ink && !series.includes(rest) && areShades(rest, ink, page),
  );
  return shades.every((shade) => inCurves(shade, scene) < length / 6);
}

function isSamePaint(ink: Ink, other: Ink, evidence: Evidence): boolean {
  const { page, raster } = evidence.scene;
  // Noise leaves room enough for any muted colour to be a shade of grey.
  if (raster.isNoisy && other.isGrey && !ink.isGrey) return false;
  if (areShades(ink, other, page) && !areBothSeries(ink, other, evidence)) return true;
  if (ink.amount < other.amount && isSameOnPanel(other, ink, page)) return true;
  // Noise scatters the colours of thin marks about that of their key.
  const mayStray = raster.isNoisy && !isFill(ink) && evidence.keyed.includes(other);
  return mayStray && noisyGap(other.colour, ink.colour) < (ink.alone > 2 ? 22 : 32);
}

/** Whether a colour is some of each of two others, over the page. */
function isMixture({ colour, slack }: Ink, one: Rgb, other: Rgb, page: Rgb): boolean {
  const [own, p, q] = [minus(colour, page), minus(one, page), minus(other, page)];
  const determinant = dot(p, p) * dot(q, q) - dot(p, q) ** 2;
  const ofOne = (dot(own, p) * dot(q, q) - dot(own, q) * dot(p, q)) / determinant;
  const ofOther = (dot(own, q) * dot(p, p) - dot(own, p) * dot(p, q)) / determinant;
  const mixed = plus(plus(page, p, ofOne), q, ofOther);
  return ofOne >= 0 && ofOther >= 0 && gap(colour, mixed) <= 1.5 * slack;
}

/**
 * Whether an ink is only where marks cross each other or the grid. Many real colours are mixtures
 * of two others, so this is believed only where there is little of it.
 */
function isCrossing(ink: Ink, { scene, keyed, series }: Evidence): boolean {
  const { page, raster } = scene;
  const isLarge = ink.patches.some(({ area }) => area > keyAreaIn(scene) / 4);
  if (isLarge && ink.onPage > 0 && strengthOf(ink, page) > 60) return false;

  const grid = plus(page.colour, [1, 1, 1], luma(page.colour) > 128 ? -100 : 100);
  const dwarfing = (share: number): Ink[] =>
    series.filter(({ amount }) => ink.amount < share * amount);
  const mixesWith = (partner: Rgb, { colour }: Ink): boolean =>
    partner !== colour && isMixture(ink, colour, partner, page.colour);
  const isRipple = raster.isNoisy && !isFill(ink) && strengthOf(ink, page) < 90 && ink.alone <= 2;
  if (isRipple && dwarfing(0.35).length > 0) return true;
  // A scrap that the legend does not list has less benefit of the doubt.
  if (keyed.length > 0 && !isFill(ink) && ink.alone <= 2) {
    if (ink.alone === 0 && dwarfing(0.1).length > 0) return true;
    if (inCurves(ink, scene) < 30 && series.some((other) => mixesWith(grid, other))) return true;
  }
  if (isFill(ink)) return false;
  // Marks that stand by themselves are seldom crossings, and a legend would have listed a series.
  const little = ink.alone > 2 ? (raster.isNoisy ? 0.1 : 0.03) : keyed.length > 0 ? 0.35 : 0.15;
  const partners = [grid, ...series.map(({ colour }) => colour)];
  return dwarfing(little).some((other) => partners.some((partner) => mixesWith(partner, other)));
}

/**
 * Noise may take a thin key's colour so far from its marks' that the two are not matched. Then a
 * key has no marks and some marks have no key, and the marks know the colour better.
 */
function withoutStrayKeys(keyed: Ink[], unkeyed: Ink[], { raster }: Scene): Ink[] {
  const series = [...keyed];
  const bare = new Set(keyed.filter((key) => key.slack > 18 && key.amount < 100 * raster.unit));
  for (const ink of unkeyed) {
    const gapTo = (key: Ink): number => gap(key.colour, ink.colour);
    const [key] = [...bare]
      .filter((key) => key.isGrey === ink.isGrey && ink.amount > 2 * key.amount)
      .sort((a, b) => gapTo(a) - gapTo(b));
    if (key && gapTo(key) < 130 && bare.delete(key)) series[series.indexOf(key)] = ink;
    else series.push(ink);
  }
  return series;
}

/** The series in the legend's order, and then from left to right. */
export function findSeries(all: Ink[], keyed: Ink[], scene: Scene): Ink[] {
  const inks = all.slice(0, MOST_WEIGHED);
  const overlaps = findOverlaps(inks, keyed, scene.page);
  const rest = all.filter((ink) => !keyed.includes(ink) && !overlaps.includes(ink));
  const plainness = (ink: Ink): number => exposureOf(ink) + Math.sqrt(ink.amount);
  const candidates = rest.filter((ink) => isMark(ink, scene)).slice(0, MOST_WEIGHED);

  const series = [...keyed];
  const evidence = { scene, inks, keyed, series };
  for (const ink of candidates.sort((a, b) => plainness(b) - plainness(a)))
    if (!series.some((other) => isSamePaint(ink, other, evidence)) && !isCrossing(ink, evidence))
      series.push(ink);
  // A pale grey is taken for furniture, unless there is nothing else.
  if (series.length === 0) return inks.filter((ink) => isInBars(ink, scene)).slice(0, 1);

  const across = ({ inside }: Ink): number => inside % scene.raster.width;
  const unkeyed = series.slice(keyed.length).sort((a, b) => across(a) - across(b));
  const shades = rest.filter(
    (ink) => inks.includes(ink) && (!ink.isGrey || candidates.includes(ink)),
  );
  return withoutStrayKeys(keyed, atFullStrength(unkeyed, shades, scene.page), scene);
}
