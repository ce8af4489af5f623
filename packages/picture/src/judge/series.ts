// Which inks are series: those that are used as marks, and that no others explain.
import { between, BLACK, gap, plus } from '../rgb';
import type { Scene } from '../scan/scene';
import { areShades, atFullStrength, findOverlaps, isMixture, isSameOnPanel } from './blends';
import { exposureOf, isFill, type Ink } from './inks';
import { inCurves, isInBars, isMark, isShaded, keyAreaIn } from './marks';

/** So many inks are weighed against each other. */
const MOST_WEIGHED = 60;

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

  const shareOf = (one: Ink, other: Ink): number =>
    Math.min(strength(one) / strength(other), strength(other) / strength(one));

  /** Two shades of one hue are two series where both are solid fills, beyond a legend's keys. */
  const areSeparateFills = (ink: Ink, other: Ink): boolean =>
    shareOf(ink, other) > 0.3 &&
    [ink, other].every(
      (one) =>
        isFill(one) &&
        one.inFills > keyAreaIn(scene) &&
        !isShaded(one, scene) &&
        (keyed.size === 0 || one.patches.length > 2),
    );

  /** Soft edges give every shade a little. Two lines in shades of one hue give just two, and a lot. */
  function areSeparateLines(ink: Ink, other: Ink): boolean {
    const least = Math.min(inCurves(ink, scene), inCurves(other, scene));
    if (least < 100 * scene.raster.unit || ink.alone > 3) return false;
    // In noise, light blue cannot be told from thinned blue, but no line's core is so thin as that.
    if (scene.raster.isNoisy) return shareOf(ink, other) < 0.55;
    if (keyed.size > 0 || shareOf(ink, other) < 0.7) return false;
    return weighed.every(
      (rest) =>
        rest === ink ||
        series.includes(rest) ||
        !areShades(rest, ink, page) ||
        rest.amount < least / 6,
    );
  }

  function isBlend(ink: Ink): boolean {
    const areSeparate = (other: Ink): boolean =>
      areSeparateFills(ink, other) || areSeparateLines(ink, other);
    if (series.some((other) => areShades(ink, other, page) && !areSeparate(other))) return true;
    if (
      series.some(
        (other) =>
          isSameOnPanel(ink, other, page) ||
          (ink.amount < other.amount && isSameOnPanel(other, ink, page)),
      )
    )
      return true;
    const isLarge = ink.patches.some(({ area }) => area > 100 * scene.raster.unit ** 2);
    if (isLarge && ink.onPage > 0 && strength(ink) > 60) return false;
    // What is left is doubted only if there is little of it, and it seldom stands alone.
    const { isNoisy } = scene.raster;
    const little = ink.alone > 2 ? (isNoisy ? 0.1 : 0.03) : keyed.size > 0 ? 0.35 : 0.15;
    const sources = series.filter(({ amount }) => ink.amount < little * amount);
    if (
      keyed.size > 0 &&
      !isFill(ink) &&
      ink.alone === 0 &&
      sources.some(({ amount }) => ink.amount < 0.1 * amount)
    )
      return true;
    const grey = plus(page.colour, [1, 1, 1], gap(page.colour, BLACK) > 220 ? -100 : 100);
    const isStray = keyed.size > 0 && !isFill(ink) && ink.alone <= 2 && inCurves(ink, scene) < 30;
    if (isStray && series.some(({ colour }) => isMixture(ink, colour, grey, page.colour)))
      return true;
    const partners = isFill(ink) ? [] : [grey, ...series.map(({ colour }) => colour)];
    return sources.some(
      ({ colour }) =>
        between(ink.colour, page.colour, colour).miss < 1.5 * ink.slack ||
        partners.some((other) => other !== colour && isMixture(ink, colour, other, page.colour)),
    );
  }
  for (const ink of candidates) if (!isBlend(ink)) series.push(ink);

  // A pale grey is taken for furniture, unless there is nothing else.
  if (series.length === 0) return weighed.filter((ink) => isInBars(ink, scene)).slice(0, 1);
  const across = (ink: Ink): number => ink.inside % scene.raster.width;
  const unkeyed = series.slice(keyed.size).sort((a, b) => across(a) - across(b));
  return [
    ...keyed,
    ...atFullStrength(
      unkeyed,
      weighed.filter((ink) => !overlaps.has(ink) && !keyed.has(ink)),
      page,
    ),
  ];
}
