// Reads a file with the build's own code, so that the studio and the command agree.
import { decode } from '#packages/build/src/files/decode';
import { pictureKind, refusePicture } from '#packages/build/src/files/picture-kind';
import type { Drawing } from '#packages/build/src/formats/picture/picture';
import type { Report } from '@huewright/diagnostics';
import { findChartColours, type ChartColours, type Pixels } from '@huewright/picture';
import { decodePng } from './png';
import { shrink } from './shrink';

export interface ChartFile {
  name: string;
  bytes: Uint8Array;
  /** What shows through a transparent picture. */
  background?: string;
}

/** What to show: pixels, or an SVG that has nothing to fetch or run, and still has its text. */
export type Likeness = Pixels | Blob;

export interface ReadChart extends ChartColours, Omit<Drawing, 'image' | 'scale'> {
  isSvg: boolean;
  likeness: Likeness;
  warnings: string[];
}

export async function drawSvgFile(file: ChartFile, report: Report = () => {}): Promise<Drawing> {
  const source = decode(file.bytes, file.name, report);
  const { drawSvg } = await import('#packages/build/src/formats/picture/svg/draw');
  return drawSvg(source, file.background, report);
}

export const svgOf = ({ image }: Drawing): Blob =>
  new Blob([image.bytes as BlobPart], { type: image.type });

/** It goes by the bytes, since a pasted picture has no name to go by. */
async function draw(file: ChartFile, report: Report): Promise<Drawing | Pick<Drawing, 'pixels'>> {
  const { name, bytes } = file;
  if (bytes.length === 0) throw new Error('This file is empty.');
  const kind = pictureKind(bytes);
  if (kind === 'PNG') return { pixels: await decodePng(Buffer.from(bytes)) };
  if (kind === 'JPEG') {
    // Decoders of JPEG differ at the edges of marks.
    const { decodeJpeg } = await import('#packages/build/src/formats/picture/jpeg');
    return { pixels: decodeJpeg(Buffer.from(bytes), report) };
  }
  refusePicture(bytes, name);
  if (!/\.svg$/i.test(name) && !Buffer.from(bytes).includes('<svg'))
    throw new Error('This is not a PNG, JPEG or SVG. Take a screenshot of the chart.');
  return drawSvgFile(file, report);
}

export async function readChart(file: ChartFile): Promise<ReadChart> {
  const warnings: string[] = [];
  const drawing = await draw(file, ({ message }) => warnings.push(message));
  const { pixels } = drawing;
  const found = findChartColours(pixels, { background: file.background });
  if (!('image' in drawing))
    return { ...found, pixels, warnings, isSvg: false, likeness: shrink(pixels) };
  const { missing, followsScheme } = drawing;
  const likeness = svgOf(drawing);
  return { ...found, pixels, warnings, isSvg: true, likeness, missing, followsScheme };
}
