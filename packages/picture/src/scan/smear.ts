// JPEG keeps brightness sharp and smears hue, so a thin red line comes out greyish with a pink halo.
// The hue is still there in the pixels around, and brightness says how thinly it has been spread.
import { BLACK, gap, hueOf, luma, minus, plus, type Rgb } from '../rgb';
import { unpack, type Raster } from './raster';

const REACH = 4;
const OFFSETS = Array.from({ length: 2 * REACH + 1 }, (_, i) => i - REACH);

function bell(deviation: number): number[] {
  const weights = OFFSETS.flatMap((y) =>
    OFFSETS.map((x) => Math.exp(-(x * x + y * y) / (2 * deviation ** 2))),
  );
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

const NEAR = /* @__PURE__ */ bell(1.5);
/** The same blur with JPEG's own on top, as measured on lines and dots saved at quality 80. */
const WIDE = /* @__PURE__ */ bell(1.85);
/** A halo on white would be past 255 in some channel. A pixel this near to white may be of one. */
const NEAR_WHITE = 40;
/** What such a channel has lost, for each step of brightness that the pixel lacks. Measured likewise. */
const CUT_OFF = 2.5;

/** A pixel with what was cut off at 255 put back. */
function unclipped(pixel: number, ground: Rgb): Rgb {
  const colour = unpack(pixel);
  const lack = luma(ground) - luma(colour);
  if (lack <= 0 || lack > NEAR_WHITE) return colour;
  return colour.map((channel) => (channel >= 254 ? channel + CUT_OFF * lack : channel)) as Rgb;
}

/** The mean colour around a pixel, less the ground. */
function around(
  { pixels, width }: Raster,
  at: number,
  weights: number[],
  ground: Rgb,
  read = unclipped,
): Rgb {
  let [sum, n] = [BLACK, 0];
  for (let row = at - REACH * width; row <= at + REACH * width; row += width)
    for (let i = row - REACH; i <= row + REACH; i++)
      sum = plus(sum, read(pixels[i]!, ground), weights[n++]);
  return minus(sum, ground);
}

/** Whether hue is spread wider than brightness at more than a few cores. Resizing never does that. */
export function isSmeared(raster: Raster, cores: number[], ground: Rgb): boolean {
  const richness = (ink: Rgb): number => gap(hueOf(ink), BLACK) / Math.abs(luma(ink));
  const smeared = cores.filter(
    (at) =>
      richness(minus(unpack(raster.pixels[at]!), ground)) <
      0.95 * richness(around(raster, at, NEAR, ground, unpack)),
  );
  return smeared.length > cores.length / 12;
}

/** The colour that a thin mark's core had before it was smeared. */
export function unsmeared(raster: Raster, at: number, ground: Rgb): Rgb {
  const core = unpack(raster.pixels[at]!);
  const own = luma(minus(core, ground));
  const thinning = own / luma(around(raster, at, WIDE, ground));
  if (!(Math.abs(own) > 15 && thinning > 0.8 && thinning < 12)) return core;
  const hue = hueOf(around(raster, at, NEAR, ground));
  const colour = plus(plus(ground, [1, 1, 1], own), hue, thinning);
  return colour.map((channel) => Math.max(0, Math.min(255, channel))) as Rgb;
}

/** Whether a colour is the ground's brightness with a little hue, as smearing leaves beside a mark. */
export const isHalo = (colour: Rgb, ground: Rgb): boolean =>
  Math.abs(luma(colour) - luma(ground)) < 12 && gap(colour, ground) < 60;
