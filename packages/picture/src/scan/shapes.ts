// Whatever is drawn on the page in one piece: a letter, a dot, a legend's key, a tangle of lines.
import { between, BLACK, mix, gap, GREY, hueOver, luma, minus, hueOf, type Rgb } from '../rgb';
import type { Page } from './page';
import { unpack, type Raster } from './raster';
import { findRegions, regionAt, type Box, type Region, type Regions, type Span } from './regions';
import { isHalo } from './smear';

export interface Shape extends Region {
  isText?: boolean;
}

export type Shapes = Regions<Shape>;

/** Grid lines are fainter than this, and so do not join what they cross into one shape. */
const LEAST_CONTRAST = 56;
const TALLEST_TEXT = 80;

function standsOut(colour: Rgb, ground: Rgb): boolean {
  const ink = minus(colour, ground);
  return (
    Math.abs(luma(ink)) > LEAST_CONTRAST ||
    (gap(hueOf(ink), BLACK) > GREY && hueOver(colour, ground) > GREY / 2)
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

/** Letters that touch or are underlined make one shape, with many upright strokes in a row. */
function isWord(shape: Shape, { pixels, width, unit }: Raster): boolean {
  if (shape.height < 7 || shape.height > 30 * unit || shape.width < 1.5 * shape.height)
    return false;
  const row = (shape.top + (shape.height >> 1)) * width + shape.left;
  const isDark = (i: number): boolean => luma(unpack(pixels[i]!)) < luma(shape.colour);
  let changes = 0;
  for (let i = row + 1; i < row + shape.width; i++) if (isDark(i) !== isDark(i - 1)) changes++;
  return (
    changes >= Math.max(8, (3 * shape.width) / shape.height) &&
    shape.area > 0.25 * shape.width * shape.height
  );
}

/** Letters follow each other closely in one ink, and unlike dots or dashes they differ in shape. */
function markText(raster: Raster, shapes: Shapes, page: Page): void {
  const { unit } = raster;
  const isBlock = (shape: Shape): boolean =>
    isSolid(shape) &&
    shape.width >= 6 * unit &&
    shape.width >= 0.8 * shape.height &&
    shape.area / shape.rim > 2.6 * unit;
  const mayBeLetter = (shape: Shape): boolean =>
    shape.height >= 4 &&
    shape.height <= (isSolid(shape) ? 30 : TALLEST_TEXT) * unit &&
    !isBlock(shape) &&
    shape.area / shape.rim < 2 + shape.height / 6;
  for (const shape of shapes.list) {
    if (isWord(shape, raster)) shape.isText = true;
    const next = mayBeLetter(shape) && shapeAfter(shape, 1 + shape.height * 0.6, raster, shapes);
    if (!next || !mayBeLetter(next) || (isSolid(shape) && isSolid(next))) continue;
    const [taller, shorter] = [
      Math.max(shape.height, next.height),
      Math.min(shape.height, next.height),
    ];
    const areTwins =
      taller - shorter <= 1 &&
      Math.abs(shape.width - next.width) <= 1 &&
      shape.width >= shorter - 1;
    const hue = Math.max(hueOver(shape.colour, page.colour), hueOver(next.colour, page.colour));
    const areOneInk = gap(hueOf(shape.colour), hueOf(next.colour)) < Math.max(GREY * 0.6, hue / 3);
    if (areOneInk && taller < 2 * shorter && (!areTwins || hue < GREY))
      shape.isText = next.isText = true;
  }
}

/** Gives the test for a colour that is grey, or is the off-grey in which text and axes are drawn. */
export function createGreyTest(
  { isNoisy }: Raster,
  { list }: Shapes,
  page: Page,
): (colour: Rgb) => boolean {
  const hueIn = (colour: Rgb): number => hueOver(colour, page.colour);
  const letters = list.filter(({ isText }) => isText).map(({ colour }) => colour);
  const usual = letters.sort((a, b) => hueIn(a) - hueIn(b))[letters.length >> 1];
  const isMuted = usual && hueIn(usual) < 3 * GREY;
  // Most of a letter is soft edge, so its ink is stronger than its mean.
  const isLettering = (colour: Rgb, ground: Rgb): boolean =>
    !!isMuted &&
    between(colour, ground, mix(ground, usual, 2)).miss <
      (isNoisy && hueIn(usual) > GREY / 2 ? 24 : 9);
  return (colour) =>
    hueIn(colour) < GREY || page.grounds.some((ground) => isLettering(colour, ground));
}

export function findShapes(raster: Raster, flats: Span[], page: Page): Shapes {
  const { pixels, width } = raster;
  const isInked = (colour: Rgb): boolean =>
    page.grounds.every(
      (ground) => standsOut(colour, ground) && !(raster.isNoisy && isHalo(colour, ground)),
    );
  // Colours repeat, so each is judged once, to 6 bits a channel.
  const verdicts = new Int8Array(1 << 18).fill(-1);
  function verdictAt(i: number): number {
    const pixel = pixels[i]!;
    const key = ((pixel >> 6) & 0x3f000) | ((pixel >> 4) & 0xfc0) | ((pixel >> 2) & 0x3f);
    if (verdicts[key] === -1) verdicts[key] = +isInked(unpack(pixel));
    return verdicts[key]!;
  }
  // A flat span is judged as a whole, which leaves only the pixels between spans.
  let next = 0;
  function chooseInked(y: number, wanted: Uint8Array): void {
    let x = 0;
    for (let flat = flats[next]; flat?.y === y; flat = flats[++next]) {
      for (; x < flat.from; x++) wanted[x] = verdictAt(y * width + x);
      if (verdictAt(y * width + ((x + flat.to) >> 1))) wanted.fill(1, x, flat.to);
      x = flat.to;
    }
    for (; x < width; x++) wanted[x] = verdictAt(y * width + x);
  }
  const shapes = findRegions(raster, chooseInked);
  markText(raster, shapes, page);
  return shapes;
}
