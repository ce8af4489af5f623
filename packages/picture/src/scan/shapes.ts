// Whatever is drawn on the page in one piece: a letter, a dot, a legend's key, a tangle of lines.
import { BLACK, gap, GREY, hueOver, luma, minus, tintOf, type Rgb } from '../rgb';
import type { Page } from './page';
import { unpack, type Raster } from './raster';
import { findRegions, regionAt, WANTED, type Box, type Region, type Regions } from './regions';

export interface Shape extends Region {
  isText?: boolean;
}

export type Shapes = Regions<Shape>;

/** Grid lines are fainter than this, and so do not join what they cross into one shape. */
const LEAST_CONTRAST = 56;
const TALLEST_TEXT = 40;

function standsOut(colour: Rgb, ground: Rgb): boolean {
  const ink = minus(colour, ground);
  return (
    Math.abs(luma(ink)) > LEAST_CONTRAST ||
    (gap(tintOf(ink), BLACK) > GREY && hueOver(colour, ground) > GREY / 2)
  );
}

/** The first other shape within `reach` to the right of a box's middle. */
export function shapeAfter(
  box: Box,
  reach: number,
  raster: Raster,
  shapes: Shapes,
): Shape | undefined {
  const row = (box.top + (box.height >> 1)) * raster.width;
  const start = box.left + box.width;
  for (let x = start; x < Math.min(raster.width, start + reach); x++) {
    const shape = regionAt(shapes, row + x);
    if (shape && shape.left >= start - 1) return shape;
  }
}

export const isSolid = ({ area, width, height }: Region): boolean => area >= 0.68 * width * height;

/** Letters follow each other closely in one ink, and unlike dots or dashes they differ in shape. */
function markText(raster: Raster, shapes: Shapes, page: Page): void {
  const { unit } = raster;
  const mayBeLetter = (shape: Shape): boolean =>
    shape.height >= 4 &&
    shape.height <= TALLEST_TEXT * unit &&
    !(
      isSolid(shape) &&
      Math.min(shape.width, shape.height) >= 7 * unit &&
      shape.area / shape.rim > 3 * unit
    );
  for (const shape of shapes.list) {
    const next = mayBeLetter(shape) && shapeAfter(shape, 1 + shape.height * 0.6, raster, shapes);
    if (!next || !mayBeLetter(next) || (isSolid(shape) && isSolid(next))) continue;
    const [taller, shorter] = [
      Math.max(shape.height, next.height),
      Math.min(shape.height, next.height),
    ];
    const areTwins = taller - shorter <= 1 && Math.abs(shape.width - next.width) <= 1;
    const hue = Math.max(hueOver(shape.colour, page.colour), hueOver(next.colour, page.colour));
    const areOneInk = gap(tintOf(shape.colour), tintOf(next.colour)) < Math.max(GREY, hue / 3);
    if (areOneInk && taller < 2 * shorter && (!areTwins || hue < GREY))
      shape.isText = next.isText = true;
  }
}

export function findShapes(raster: Raster, page: Page): Shapes {
  const { pixels } = raster;
  const labels = new Int32Array(pixels.length);
  // Colours repeat, so each is judged once, to 6 bits a channel.
  const verdicts = new Int8Array(1 << 18).fill(1);
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i]!;
    const key = ((pixel >> 6) & 0x3f000) | ((pixel >> 4) & 0xfc0) | ((pixel >> 2) & 0x3f);
    if (verdicts[key] === 1)
      verdicts[key] = page.grounds.every((ground) => standsOut(unpack(pixel), ground)) ? WANTED : 0;
    if (verdicts[key]) labels[i] = WANTED;
  }
  const shapes = findRegions(raster, labels);
  markText(raster, shapes, page);
  return shapes;
}
