// One paint gives many shades on the way from the page to itself: at soft edges, in thin lines, as a
// wash, and under a legend's box.
import { between, gap, luma, minus, mix, noisyGap, plus, type Rgb } from '../rgb';
import type { Page } from '../scan/page';
import { EXACT, exposureOf, isFill, type Ink } from './inks';

export const strengthOf = (ink: Ink, page: Page): number => gap(ink.colour, page.colour);

/** How far `weak` is from being `strong` thinned, where 1 is as far as noise could take it. */
function gapFromShade(weak: Ink, strong: Ink, ground: Rgb): number {
  const { share, miss } = between(weak.colour, ground, strong.colour);
  const slack = 0.7 * Math.hypot(weak.slack, share * strong.slack);
  if (weak.slack === EXACT) return miss / slack;
  // In noise, brightness says best how thin it is.
  const cover = luma(minus(weak.colour, ground)) / luma(minus(strong.colour, ground)) || 1;
  const shade = mix(ground, strong.colour, Math.min(1, cover));
  return Math.min(miss, 1.3 * noisyGap(weak.colour, shade)) / slack;
}

export function shadeGap(one: Ink, other: Ink, { grounds }: Page): number {
  const gapOn = (ground: Rgb): number =>
    gap(one.colour, ground) < gap(other.colour, ground)
      ? gapFromShade(one, other, ground)
      : gapFromShade(other, one, ground);
  return Math.min(...grounds.map(gapOn));
}

export const areShades = (one: Ink, other: Ink, page: Page): boolean =>
  shadeGap(one, other, page) <= 1;

/** Whether one is the other's translucent paint, on the panel where that is on the margin. */
export function isSameOnPanel(ink: Ink, onMargin: Ink, { colour, grounds }: Page): boolean {
  const fullyThrough = plus(onMargin.colour, minus(colour, grounds.at(-1)!));
  const { share, miss } = between(ink.colour, onMargin.colour, fullyThrough);
  return share > 0 && miss <= Math.max(ink.slack, onMargin.slack / 2);
}

/** A fill's own translucent outline is less than twice as strong as the fill. More is solid paint. */
export const SOLID_OUTLINE = 1.95;

/** Whether a shade is the true colour of a line that seldom covers whole pixels, or outlines a wash. */
function isTruer(shade: Ink, ink: Ink, page: Page): boolean {
  const isCommon = exposureOf(shade) > exposureOf(ink) / 4;
  const gain = strengthOf(shade, page) / strengthOf(ink, page);
  // Noise alone makes some of a line a little stronger than it was drawn.
  if (!isFill(ink)) return isCommon && gain > (shade.slack === EXACT ? 1 : 1.2);
  return isCommon && gain > SOLID_OUTLINE;
}

/** Each series, or the truest of the other inks that are nearer to its shades than to another's. */
export function atFullStrength(series: Ink[], others: Ink[], page: Page): Ink[] {
  const full = [...series];
  for (const shade of others.filter((ink) => !isFill(ink) && !series.includes(ink))) {
    const misfit = (ink: Ink): number =>
      shadeGap(ink, shade, page) + gap(ink.colour, shade.colour) / 400;
    const [own] = series
      .filter((ink) => areShades(ink, shade, page))
      .sort((a, b) => misfit(a) - misfit(b));
    // Among dots, a stronger shade is a heap of them.
    if (!own || (own.alone > 2 && own.patches.length > 2 && !isFill(own))) continue;
    const at = series.indexOf(own);
    if (isTruer(shade, own, page) && isTruer(shade, full[at]!, page)) full[at] = shade;
  }
  return full;
}
