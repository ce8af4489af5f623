// Thin marks have no flat pixels. Their colour is in their cores: the pixels that stand out from
// both sides, and so cannot be a blend of what lies there.
import { GREY, hueOver, type Rgb } from '../rgb';
import { groundNear, isGround } from './page';
import { NARROWEST_BREAK } from './patches';
import { apart, pack, unpack } from './raster';
import { regionAt } from './regions';
import type { Scene } from './scene';
import { isSolid, type Shape } from './shapes';
import { isSmeared, unsmeared } from './smear';

export interface Core {
  colour: Rgb;
  inside: number;
  shape: Shape;
  /** What lies to its sides: the page, other thin marks, one fill, or a fill that it outlines. */
  on: 'page' | 'tangle' | 'fill' | 'edge';
  /** The colour of the fill that it crosses. */
  fill?: Rgb;
  /** Whether it runs straight across or down, as axes, grids and the outlines of bars do. */
  isRuled: boolean;
}

const LEAST_RISE = 24;

const isGreyPixel = (pixel: number): boolean => apart(pixel, (pixel & 255) * 0x10101) < GREY;

/** The square of the gap between two pixels. */
function squared(p: number, q: number): number {
  const r = (p >> 16) - (q >> 16);
  const g = ((p >> 8) & 255) - ((q >> 8) & 255);
  const b = (p & 255) - (q & 255);
  return r * r + g * g + b * b;
}

const isNearMiddle = (x: number, y: number, { left, top, width, height }: Shape): boolean =>
  Math.hypot(x + 0.5 - left - width / 2, y + 0.5 - top - height / 2) < width / 4;

function restoreHue(cores: Core[], { raster, page }: Scene): void {
  const free = cores.filter(
    ({ on, colour }) =>
      (on === 'page' || on === 'tangle') && hueOver(colour, page.colour) > GREY / 2,
  );
  const some = free
    .filter(({ colour }, i) => i % 8 === 0 && hueOver(colour, page.colour) > GREY)
    .map(({ inside }) => inside);
  if (!isSmeared(raster, some, page.colour)) return;
  for (const core of free) {
    const corner = unpack(raster.pixels[core.inside - 4 * raster.width - 4]!);
    core.colour = unsmeared(raster, core.inside, groundNear(corner, page));
  }
  for (const core of cores) if (core.fill) core.colour = unsmeared(raster, core.inside, core.fill);
}

export function findCores(scene: Scene): Core[] {
  const { raster, page, patches, shapes } = scene;
  const { pixels, width, height, isNoisy } = raster;
  const reach = Math.round((isNoisy ? 3 : 2) + raster.unit);
  const slack = isNoisy ? 40 : 24;

  /** How far a pixel stands out from both sides, if it is the one that does so most. */
  function rise(i: number, step: number): number {
    const pixel = pixels[i]!;
    const before = pixels[i - reach * step]!;
    const after = pixels[i + reach * step]!;
    const least = Math.min(apart(pixel, before), apart(pixel, after));
    // A blend of the two sides is nearer to each than they are to each other.
    if (
      least < LEAST_RISE ||
      squared(pixel, before) + squared(pixel, after) <= squared(before, after)
    )
      return 0;
    const ground = ((before & 0xfefefe) + (after & 0xfefefe)) >> 1;
    const peak = squared(pixel, ground);
    if (peak < squared(pixels[i - step]!, ground) || peak < squared(pixels[i + step]!, ground))
      return 0;
    const along = step === 1 ? width : 1;
    return peak >=
      0.85 * Math.max(squared(pixels[i - along]!, ground), squared(pixels[i + along]!, ground))
      ? least
      : 0;
  }

  function isFillAt(i: number): boolean {
    const patch = regionAt(patches, i);
    return !!patch && patch.area > 30 && !isGround(patch.colour, page, slack);
  }

  const grounds = page.grounds.map(pack);
  const isBare = (pixel: number): boolean =>
    grounds.some((ground) => squared(pixel, ground) <= slack * slack);
  /** Whether a stroke's cross-section is the same a little further on. */
  const runsOn = (i: number, step: number, by: number): boolean =>
    apart(pixels[i]!, pixels[i + by]!) < slack / 2 &&
    apart(pixels[i - step]!, pixels[i - step + by]!) < slack / 2 &&
    apart(pixels[i + step]!, pixels[i + step + by]!) < slack / 2;

  function coreAt(i: number, step: number, shape: Shape): Core | undefined {
    const along = step === 1 ? width : 1;
    const isRuled = runsOn(i, step, 2 * along) || runsOn(i, step, -2 * along);
    const one = pixels[i - reach * step]!;
    const other = pixels[i + reach * step]!;
    const colour = unpack(pixels[i]!);
    if (isBare(one) && isBare(other)) return { colour, inside: i, shape, on: 'page', isRuled };
    // Grey over a fill, as a label or a gap is, only weakens the fill's own hue.
    if (isGreyPixel(pixels[i]!)) return;
    if (hueOver(colour, unpack(one)) < GREY || hueOver(colour, unpack(other)) < GREY) return;
    const isByFill = isFillAt(i - (reach + 2) * step) || isFillAt(i + (reach + 2) * step);
    const on = !isByFill ? 'tangle' : squared(one, other) < slack * slack ? 'fill' : 'edge';
    return { colour, inside: i, shape, on, isRuled, fill: on === 'fill' ? unpack(one) : undefined };
  }

  const isRule = (i: number, step: number): boolean =>
    pixels[i] === pixels[i - 2 * step] && pixels[i] === pixels[i + 2 * step];

  const cores: Core[] = [];
  const isLettering = shapes.list.map(({ isText, colour }) => isText && scene.isGrey(colour));
  // By label, so that the inside of a fill is passed over at once.
  const isThick = Uint8Array.from([
    0,
    ...patches.list.map(({ area, rim }) => +(area / rim > reach / 2)),
  ]);
  const patchLabels = patches.labels;
  for (const { y, from, to, label } of shapes.spans) {
    if (y < reach || y >= height - reach || isLettering[label - 1]) continue;
    const shape = shapes.list[label - 1]!;
    // Noise leaves a small block with no flat pixels, and too wide to have a ridge.
    const isBlob =
      isNoisy &&
      isSolid(shape) &&
      Math.abs(shape.width - shape.height) <= 3 &&
      shape.width >= 7 &&
      shape.width <= 16;
    const mayBeGrid = shape.width > width / 4;
    for (
      let i = y * width + Math.max(from, reach), end = y * width + Math.min(to, width - reach);
      i < end;
      i++
    ) {
      const patch = patchLabels[i]!;
      if (isThick[patch]) {
        while (i < end && patchLabels[i + NARROWEST_BREAK] === patch) i += NARROWEST_BREAK;
        continue;
      }
      if (isBlob) {
        if (isNearMiddle(i - y * width, y, shape))
          cores.push({ colour: unpack(pixels[i]!), inside: i, shape, on: 'page', isRuled: false });
        continue;
      }
      if (mayBeGrid && (isRule(i, 1) || isRule(i, width)) && isGreyPixel(pixels[i]!)) continue;
      const across = rise(i, 1);
      const down = rise(i, width);
      const core = across + down > 0 && coreAt(i, across > down ? 1 : width, shape);
      if (core) cores.push(core);
    }
  }
  if (isNoisy) restoreHue(cores, scene);
  return cores;
}
