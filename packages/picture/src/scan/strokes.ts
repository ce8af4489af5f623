// Thin marks have no flat pixels. Their colour is in their cores: the pixels that stand out from
// both sides, and so cannot be a blend of what lies there.
import { BLACK, dot, gap, GREY, hueOver, luma, minus, mix, plus, type Rgb } from '../rgb';
import { isGround } from './page';
import { apart, unpack } from './raster';
import type { Scene } from './scene';
import type { Shape } from './shapes';

export interface Core {
  colour: Rgb;
  inside: number;
  shape: Shape;
  /** What lies to its sides: the page, one fill, or two things between which it is an outline. */
  on: 'page' | 'fill' | 'edge';
  /** Whether it runs straight across or down, as axes, grids and the outlines of bars do. */
  isRuled: boolean;
}

const LEAST_RISE = 24;

/**
 * JPEG keeps brightness sharp and smears hue. The hue is all still there in the pixels around, so
 * their sum gives the ink's direction from the ground, and the core's brightness gives its strength.
 */
function unsmeared({ raster }: Scene, at: number, ground: Rgb): Rgb {
  const { pixels, width } = raster;
  const core = unpack(pixels[at]!);
  let sum = BLACK;
  for (let dy = -2; dy <= 2; dy++)
    for (let dx = -2; dx <= 2; dx++) sum = plus(sum, unpack(pixels[at + dy * width + dx]!));
  const around = plus(sum, ground, -25);
  const own = minus(core, ground);
  const hueOf = (ink: Rgb): Rgb => plus(ink, [1, 1, 1], -luma(ink));
  const spread = luma(around) / luma(own);
  if (!(Math.abs(luma(own)) > 20 && spread > 2)) return core;
  const gain = 1.15;
  const hue = plus(BLACK, hueOf(around), gain / Math.min(spread, 25));
  if (gap(hue, BLACK) < gap(hueOf(own), BLACK)) return core;
  return plus(plus(ground, [1, 1, 1], luma(own)), hue).map((c) =>
    Math.max(0, Math.min(255, c)),
  ) as Rgb;
}

export function findCores(scene: Scene): Core[] {
  const { raster, page, patches, shapes } = scene;
  const { pixels, width, height, isNoisy } = raster;
  const reach = isNoisy ? 4 : 3;
  const slack = isNoisy ? 40 : 24;

  /** How far a pixel stands out from both sides, if it is the one that does so most. */
  function rise(i: number, step: number): number {
    const [pixel, before, after] = [
      pixels[i]!,
      pixels[i - reach * step]!,
      pixels[i + reach * step]!,
    ];
    const least = Math.min(apart(pixel, before), apart(pixel, after));
    if (
      least < LEAST_RISE ||
      apart(before, after) > Math.max(apart(pixel, before), apart(pixel, after)) + LEAST_RISE
    )
      return 0;
    const [own, one, other] = [unpack(pixel), unpack(before), unpack(after)];
    if (dot(minus(own, one), minus(own, other)) <= 0) return 0;
    const ground = mix(one, other, 0.5);
    const height = (at: number): number => gap(unpack(pixels[at]!), ground);
    const peak = gap(own, ground);
    const along = step === 1 ? width : 1;
    const isPeak = peak >= height(i - step) && peak >= height(i + step);
    return isPeak && peak >= 0.92 * Math.max(height(i - along), height(i + along)) ? least : 0;
  }

  const cores: Core[] = [];
  const isLettering = shapes.list.map(
    ({ isText, colour }) => isText && hueOver(colour, page.colour) < GREY,
  );
  for (let y = reach; y < height - reach; y++)
    for (let i = y * width + reach, end = (y + 1) * width - reach; i < end; i++) {
      const label = shapes.labels[i]!;
      if (label === 0 || patches.labels[i] !== 0 || isLettering[label - 1]) continue;
      const across = rise(i, 1);
      const down = rise(i, width);
      if (across === 0 && down === 0) continue;
      const [step, along] = across > down ? [1, width] : [width, 1];
      const [one, other] = [unpack(pixels[i - reach * step]!), unpack(pixels[i + reach * step]!)];
      const own = unpack(pixels[i]!);
      const isFree = isGround(one, page, slack) && isGround(other, page, slack);
      // Grey over a fill, as a label or a gap is, only weakens the fill's own hue.
      if (!isFree && Math.min(hueOver(own, one), hueOver(own, other)) < GREY) continue;
      const runsOn = (by: number): boolean =>
        [i - step, i, i + step].every((at) => apart(pixels[at]!, pixels[at + by]!) < slack / 2);
      cores.push({
        colour:
          isNoisy && isFree
            ? unsmeared(
                scene,
                i,
                page.grounds.find((g) => gap(g, one) <= gap(page.grounds.at(-1)!, one))!,
              )
            : own,
        inside: i,
        shape: shapes.list[label - 1]!,
        on: isFree ? 'page' : gap(one, other) < slack ? 'fill' : 'edge',
        isRuled: runsOn(2 * along) || runsOn(-2 * along),
      });
    }
  return cores;
}
