import { toHex } from '@huewright/colour';
import { at } from '../lists';
import { withLightness } from '../paint/lightness';
import { mirroredSeparation } from '../measures/mirror';
import { lightnessReversals } from '../measures/steps';
import { TARGETS } from '../measures/targets';
import { hueOf, isLight, turn } from '../paint/hue';

const STEPS = 10;
// L* of the middle and of the ends.
const ON_LIGHT = [96, 24] as const;
const ON_DARK = [17, 85] as const;
const RED = 35;
const BLUE = 255;
const OLIVE = 108;
const PINK_LEAN = 8;
const CHROMAS = [0.14, 0.16, 0.19];
/** Kept over the target, so that the two sides are plainly different and not only just. */
const MARGIN = 3;

/** One side, from the middle outwards. */
function drawSide(hue: number, chroma: number, onLightPage: boolean): string[] {
  const [middle, end] = onLightPage ? ON_LIGHT : ON_DARK;
  // Dark yellow is olive, so a yellow side leans to orange, or a lime one to green, as it darkens.
  const fromOlive = turn(OLIVE, hue);
  const lean = (fromOlive > 8 ? 1 : -1) * Math.max(0, 50 - Math.abs(fromOlive));
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const out = step / STEPS;
    const lightness = middle + (end - middle) * out;
    const c = chroma * Math.sin(out * Math.PI * 0.76) ** (onLightPage ? 1 : 0.75);
    const h = hue + lean * Math.min(1, Math.max(0, (88 - lightness) / 50));
    return toHex(withLightness({ mode: 'oklch', l: 0, c, h }, lightness));
  });
}

/** Hues for the far side: the brand's other colours, then red or blue, then ever further from it. */
function partners(hue: number, others: number[]): number[] {
  const isWarm = Math.abs(turn(60, hue)) < 90;
  const usual = isWarm ? BLUE : RED;
  const nearUsual = Array.from(
    { length: 24 },
    (_, i) => usual + Math.ceil(i / 2) * (i % 2 ? 15 : -15),
  );
  return [...others, ...nearUsual].filter((other) => Math.abs(turn(hue, other)) > 60);
}

interface Attempt {
  ramps: string[][];
  separation: number;
}

function drawWithBestPartner(hue: number, others: number[], pages: string[]): Attempt {
  const drawSides = (h: number, chroma: number): string[][] =>
    pages.map((page) => drawSide(h, chroma, isLight(page)));
  const own = CHROMAS.map((chroma) => drawSides(hue, chroma));
  let best: Attempt = { ramps: [], separation: -1 };
  for (const partner of partners(hue, others))
    for (const [i, right] of own.entries()) {
      const left = drawSides(partner, at(CHROMAS, i));
      const ramps = left.map((side, mode) => [...side.slice(1).reverse(), ...at(right, mode)]);
      const inOrder = [...left, ...right].every((side) => lightnessReversals(side).length === 0);
      const separation = inOrder ? Math.min(...ramps.map(mirroredSeparation)) : 0;
      if (separation > best.separation) best = { ramps, separation };
      if (separation >= TARGETS.mirroredSeparation + MARGIN) return best;
    }
  return best;
}

/** For each page, 21 steps from a partner hue through a grey middle to the brand's hue. */
export function drawDiverging(brand: string[], pages: string[]): string[][] {
  const [hue = BLUE, ...others] = brand.flatMap((colour) => hueOf(colour) ?? []);
  const { ramps, separation } = drawWithBestPartner(hue, others, pages);
  if (separation >= TARGETS.mirroredSeparation) return ramps;
  // One narrow band of pinks is blue to some readers and grey to others, and must lean to red.
  return drawWithBestPartner(hue + PINK_LEAN, others, pages).ramps;
}
