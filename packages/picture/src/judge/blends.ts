// The ways in which a colour can come of others, and so be no series of its own.
import { between, dot, gap, luma, minus, mix, noisyGap, plus, type Rgb } from '../rgb';
import type { Page } from '../scan/page';
import { EXACT, exposureOf, isFill, type Ink } from './inks';

/** How far one ink is from being the other thinned, where 1 is as far as noise could take it. */
export function shadeGap(one: Ink, other: Ink, { grounds }: Page): number {
  const gaps = grounds.map((ground) => {
    const [weak, strong] =
      gap(one.colour, ground) < gap(other.colour, ground) ? [one, other] : [other, one];
    const { share, miss } = between(weak.colour, ground, strong.colour);
    const noisyMiss =
      weak.slack > EXACT
        ? 1.3 *
          noisyGap(
            weak.colour,
            mix(
              ground,
              strong.colour,
              Math.min(
                1,
                luma(minus(weak.colour, ground)) / luma(minus(strong.colour, ground)) || 1,
              ),
            ),
          )
        : miss;
    return Math.min(miss, noisyMiss) / (0.7 * Math.hypot(weak.slack, share * strong.slack));
  });
  return Math.min(...gaps);
}

/** Whether one is the other thinned: at a soft edge, as a wash, or under a legend's box. */
export const areShades = (one: Ink, other: Ink, page: Page): boolean =>
  shadeGap(one, other, page) <= 1;

/** Whether one is the other's translucent paint, on the panel where that is on the margin. */
export function isSameOnPanel(
  ink: Ink,
  onMargin: Ink,
  { grounds: [panel, margin] }: Page,
): boolean {
  if (!margin) return false;
  const { share, miss } = between(
    ink.colour,
    onMargin.colour,
    plus(onMargin.colour, minus(panel!, margin)),
  );
  return share > 0 && miss <= Math.max(ink.slack, onMargin.slack / 2);
}

/** A fill's own translucent outline is less than twice as strong as the fill. More is solid paint. */
export const SOLID_OUTLINE = 1.95;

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
    // Among dots, a stronger shade is a heap of them.
    if (!own || (own.alone > 2 && own.patches.length > 2 && !isFill(own))) continue;
    const at = series.indexOf(own);
    const rival = full[at]!;
    const isCommon =
      exposureOf(other) > Math.max(exposureOf(own), exposureOf(rival)) / 4 ||
      (isFill(rival) && other.slack === EXACT && other.cores.length > rival.onPage);
    if (isCommon && strength(other) > strength(rival) * (isFill(rival) ? SOLID_OUTLINE : 1))
      full[at] = other;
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
  const pastOutline = (ink: Ink): Ink[] =>
    ink.inFills > 0 ? [ink] : [ink, ...ink.neighbours.keys()];
  const isFreeLine = (ink: Ink): boolean =>
    ink.patches.length < 3 &&
    ink.inStrokes > 100 &&
    ink.cores.filter(({ on }) => on === 'page').length > 0.6 * ink.amount;
  const main = inks.slice(0, 12);
  for (const ink of inks) {
    if (keyed.has(ink) || ink.alone > 3 || isFreeLine(ink)) continue;
    // A fill lies beside what made it. Small marks are too small to show what they lie beside.
    const near = ink.inFills > 0 ? [...ink.neighbours.keys()].flatMap(pastOutline) : main;
    const sources = [...new Set([...keyed, ...near])].filter(
      (one) => one !== ink && inks.includes(one),
    );
    for (const top of ink.inFills > 0 ? new Set([...sources, ...main]) : sources)
      for (const under of sources) {
        const isSound = (one: Ink): boolean =>
          keyed.has(one) ||
          (one.amount > Math.min(ink.amount / 8, 400) && (ink.inFills === 0 || one.slack < 12));
        const share =
          top !== ink && isSound(top) && isSound(under) && shareLetThrough(ink, top, under, page);
        // A shade that meets the page as much as its source does is a mark of its own.
        const isExposed =
          top === under
            ? exposureOf(ink) > exposureOf(top) / 3
            : ink.inFills === 0 &&
              exposureOf(ink) > Math.max(exposureOf(top), exposureOf(under)) * 0.7;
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
  // Among many opaque colours one may fit by chance, where translucent marks would give several.
  const others = main.filter((ink) => isFill(ink) && !ink.isGrey && !best.has(ink));
  return best.size * 4 > others.length ? best : new Set();
}
