// The ways in which a colour can come of others, and so be no series of its own.
import { between, dot, gap, minus, plus, type Rgb } from '../rgb';
import type { Page } from '../scan/page';
import { exposureOf, isFill, type Ink } from './inks';

/** How far one ink is from being the other thinned, where 1 is as far as noise could take it. */
export function shadeGap(one: Ink, other: Ink, { grounds }: Page): number {
  const gaps = grounds.map((ground) => {
    const [weak, strong] =
      gap(one.colour, ground) < gap(other.colour, ground) ? [one, other] : [other, one];
    const { share, miss } = between(weak.colour, ground, strong.colour);
    return miss / (0.7 * Math.hypot(weak.slack, share * strong.slack));
  });
  return Math.min(...gaps);
}

/** Whether one is the other thinned: at a soft edge, as a wash, or under a legend's box. */
export const areShades = (one: Ink, other: Ink, page: Page): boolean =>
  shadeGap(one, other, page) <= 1;

/** A line may cover no pixel wholly for most of its way, and a wash may have a solid outline. */
export function atFullStrength(series: Ink[], others: Ink[], page: Page): Ink[] {
  const strength = (ink: Ink): number => gap(ink.colour, page.colour);
  const full = [...series];
  for (const other of others) {
    if (isFill(other) || series.includes(other)) continue;
    const misfit = (ink: Ink): number =>
      shadeGap(ink, other, page) + gap(ink.colour, other.colour) / 400;
    const [own] = series
      .filter((ink) => areShades(ink, other, page))
      .sort((a, b) => misfit(a) - misfit(b));
    if (!own) continue;
    const at = series.indexOf(own);
    const rival = full[at]!;
    const isCommon = exposureOf(other) > Math.max(exposureOf(own), exposureOf(rival)) / 4;
    if (isCommon && strength(other) > strength(rival)) full[at] = other;
  }
  return full;
}

/** Whether a colour is some of each of two others, over the page. */
export function isMixture({ colour, slack }: Ink, one: Rgb, other: Rgb, page: Rgb): boolean {
  const [own, p, q] = [minus(colour, page), minus(one, page), minus(other, page)];
  const determinant = dot(p, p) * dot(q, q) - dot(p, q) ** 2;
  const ofOne = (dot(own, p) * dot(q, q) - dot(own, q) * dot(p, q)) / determinant;
  const ofOther = (dot(own, q) * dot(p, p) - dot(own, p) * dot(p, q)) / determinant;
  return (
    ofOne >= 0 && ofOther >= 0 && gap(colour, plus(plus(page, p, ofOne), q, ofOther)) <= 1.5 * slack
  );
}

/**
 * A translucent mark looks like `top` on the page. On `under`, it differs from that by the share
 * that it lets through of what `under` adds to the page. Gives that share, if it makes `ink`.
 */
function shareLetThrough(ink: Ink, top: Ink, under: Ink, page: Rgb): number | undefined {
  const { share, miss } = between(
    ink.colour,
    top.colour,
    plus(top.colour, minus(under.colour, page)),
  );
  if (
    share < 0.07 ||
    share > 0.9 ||
    miss > 0.6 * Math.hypot(ink.slack, top.slack, under.slack * share)
  )
    return;
  const paint = plus(page, minus(top.colour, page), 1 / (1 - share));
  const room = (2 * top.slack) / (1 - share);
  return paint.every((channel) => channel > -room && channel < 255 + room) ? share : undefined;
}

/** The inks that are translucent marks laid over each other. A chart has one opacity for them all. */
export function findOverlaps(inks: Ink[], keyed: Set<Ink>, { colour: page }: Page): Set<Ink> {
  const found: { ink: Ink; share: number }[] = [];
  const main = inks.slice(0, 12);
  for (const ink of inks) {
    if (keyed.has(ink)) continue;
    // A fill lies beside what made it. Small marks are too small to show what they lie beside.
    const near = ink.inFills > 0 ? ink.neighbours.keys() : main;
    const sources = [...new Set([...keyed, ...near])].filter(
      (one) => one !== ink && inks.includes(one),
    );
    for (const top of ink.inFills > 0 ? new Set([...sources, ...main]) : sources)
      for (const under of sources) {
        const share = top !== ink && shareLetThrough(ink, top, under, page);
        // A shade that meets the page as much as its source does is a mark of its own.
        const isExposed =
          top === under
            ? exposureOf(ink) > exposureOf(top) / 3
            : ink.inFills === 0 && exposureOf(ink) > Math.min(exposureOf(top), exposureOf(under));
        if (share && !isExposed) found.push({ ink, share });
      }
  }
  let best = new Set<Ink>();
  const amountOf = (some: Set<Ink>): number =>
    [...some].reduce((sum, ink) => sum + Math.sqrt(ink.amount), 0);
  for (let share = 0.1; share < 0.9; share += 0.02) {
    const agreeing = new Set(
      found.filter((one) => Math.abs(one.share - share) < 0.05).map(({ ink }) => ink),
    );
    if (amountOf(agreeing) > amountOf(best)) best = agreeing;
  }
  return best;
}
