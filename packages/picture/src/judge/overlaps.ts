// Where translucent marks lie over each other, they make colours that are no series.
import { between, gap, luma, minus, mix, plus, type Rgb } from '../rgb';
import type { Page } from '../scan/page';
import { EXACT, exposureOf, isFill, type Ink } from './inks';
import { areShades } from './shades';

/** The most used inks, from which any overlap may have come. */
const MAIN_INKS = 12;

/**
 * A translucent mark looks like `top` on the page. On `under`, it differs from that by the share
 * that it lets through of what `under` adds to the page. Gives that share, if it makes `ink`.
 */
function shareLetThrough(ink: Ink, top: Ink, under: Ink, page: Rgb): number | undefined {
  const fullyThrough = plus(top.colour, minus(under.colour, page));
  const { share, miss } = between(ink.colour, top.colour, fullyThrough);
  const slack = 0.6 * Math.hypot(ink.slack, top.slack, under.slack * share);
  if (share < 0.07 || share > 0.9 || miss > slack) return;
  // No paint is strong enough to look vivid and let much through as well.
  const paint = mix(page, top.colour, 1 / (1 - share));
  const room = (2 * top.slack) / (1 - share);
  return paint.every((channel) => channel > -room && channel < 255 + room) ? share : undefined;
}

/** In noise many a colour fits as an overlap. One that mostly has bare page to both sides is none. */
const standsFree = ({ cores, amount, slack }: Ink): boolean =>
  slack > EXACT && cores.filter(({ on }) => on === 'page').length > Math.max(60, 0.5 * amount);

/**
 * An overlap meets the page less than the marks that make it, unless they are bars side by side.
 * Solid tints of one hue look just like a heap of one paint, and only this tells them apart.
 */
function isTooExposed(ink: Ink, top: Ink, under: Ink, page: Page): boolean {
  const most = Math.max(exposureOf(top), exposureOf(under));
  const isOnePaint = top === under || (isFill(ink) && areShades(top, under, page));
  if (isOnePaint) return exposureOf(ink) > most / 3;
  return ink.inFills === 0 && exposureOf(ink) > 0.7 * most;
}

/** Every share at which some pair of inks would make this one. */
function sharesThatMake(ink: Ink, keyed: Ink[], main: Ink[], page: Page): number[] {
  const isSure = (source: Ink): boolean =>
    source.amount > Math.min(ink.amount / 8, 400) && (ink.inFills === 0 || source.slack < 12);
  const sourcesIn = (inks: Ink[]): Ink[] =>
    [...new Set([...keyed, ...inks.filter(isSure)])].filter((source) => source !== ink);
  // A fill lies beside what is under it, or beside its outline. A small mark shows no neighbours.
  const beside = [...ink.neighbours.keys()].flatMap((other) =>
    other.inFills > 0 ? other : [other, ...other.neighbours.keys()],
  );
  const unders = sourcesIn(ink.inFills > 0 ? beside : main);
  const shares: number[] = [];
  for (const top of sourcesIn([...unders, ...main]))
    for (const under of unders) {
      const share =
        !isTooExposed(ink, top, under, page) && shareLetThrough(ink, top, under, page.colour);
      if (share) shares.push(share);
    }
  return shares;
}

/** Whether an ink is where two others cross under `mix-blend-mode: multiply`, each darkening the other. */
function isProduct(ink: Ink, main: Ink[], page: Page): boolean {
  if (luma(page.colour) < 128 || (ink.inFills === 0 && ink.alone > 2)) return false;
  // Pure colours are products of each other by chance: red and blue make black.
  if (ink.colour.every((channel) => channel < 8 || channel > 247)) return false;
  const sources = main.filter((source) => source !== ink && !source.isGrey);
  const isMadeBy = (top: Ink, under: Ink): boolean => {
    const product = top.colour.map(
      (channel, i) => (channel * under.colour[i]!) / page.colour[i]!,
    ) as Rgb;
    return gap(ink.colour, product) <= 0.6 * Math.hypot(ink.slack, top.slack, under.slack);
  };
  const unders = sources.filter((source) => ink.inFills === 0 || ink.neighbours.has(source));
  return unders.some((under) =>
    sources.some((top) => isMadeBy(top, under) && !isTooExposed(ink, top, under, page)),
  );
}

/** A chart has one opacity for all its marks, so its overlaps are those that agree on one share. */
export function findOverlaps(inks: Ink[], keyed: Ink[], page: Page): Ink[] {
  const main = inks.slice(0, MAIN_INKS);
  const unsure = inks.filter((ink) => !keyed.includes(ink) && !standsFree(ink));
  const suspects = unsure.map((ink) => ({
    ink,
    shares: sharesThatMake(ink, keyed, main, page),
  }));
  const weightOf = (some: Ink[]): number =>
    some.reduce((sum, { amount }) => sum + Math.sqrt(amount), 0);
  let best: Ink[] = [];
  for (let share = 0.1; share < 0.9; share += 0.02) {
    const agreeing = suspects
      .filter(({ shares }) => shares.some((own) => Math.abs(own - share) < 0.05))
      .map(({ ink }) => ink);
    if (weightOf(agreeing) > weightOf(best)) best = agreeing;
  }
  // Among many opaque colours one may fit by chance, where translucent marks would give several.
  const others = main.filter((ink) => isFill(ink) && !ink.isGrey && !best.includes(ink));
  const products = unsure.filter((ink) => isProduct(ink, main, page));
  return best.length * 4 > others.length ? [...best, ...products] : products;
}
