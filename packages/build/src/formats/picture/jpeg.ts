import type { Report } from '@huewright/diagnostics';
import type { Pixels } from '@huewright/picture';
import jpeg from 'jpeg-js';
import { messageOf } from '../../problem';
import { checkPictureSize, damaged } from './picture';
import { convertToSrgb, readProfile, type Profile } from './profile';

const START_OF_SCAN = 0xda;
const PROFILE_MARK = 'ICC_PROFILE\0';
const EXIF_MARK = 'Exif\0\0';
const ORIENTATION_TAG = 0x112;
/** Enough for the largest picture that is let through. */
const MEMORY_MB = 2048;

interface Segment {
  marker: number;
  body: Buffer;
}

/** The segments that come before the pixels. */
function readSegments(bytes: Buffer): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; at + 4 <= bytes.length && bytes[at + 1] !== START_OF_SCAN;) {
    const isPadding = bytes[at] !== 0xff || bytes[at + 1] === 0xff;
    const end = at + (isPadding ? 1 : 2 + bytes.readUInt16BE(at + 2));
    if (!isPadding) segments.push({ marker: bytes[at + 1]!, body: bytes.subarray(at + 4, end) });
    at = end;
  }
  return segments;
}

/** Holds the depth, the size and the number of channels. Three markers in its range are for tables. */
const frameOf = (segments: Segment[]): Buffer | undefined =>
  segments.find(({ marker }) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))?.body;

function profileOf(segments: Segment[]): Profile | undefined {
  if (frameOf(segments)?.[5] === 4) return 'CMYK colours';
  // A long profile is cut into parts, each with its number and the count.
  const parts = segments
    .filter(({ body }) => body.toString('latin1', 0, PROFILE_MARK.length) === PROFILE_MARK)
    .map(({ body }) => body.subarray(PROFILE_MARK.length + 2));
  return parts.length > 0 ? readProfile(() => Buffer.concat(parts)) : undefined;
}

/** Exif's orientation, from 1 to 8. A camera stores its rows as it was held, and says so here. */
function orientationOf(segments: Segment[]): number {
  const tiff = segments
    .find(({ body }) => body.toString('latin1', 0, 6) === EXIF_MARK)
    ?.body.subarray(6);
  if (!tiff) return 1;
  const isLittle = tiff.toString('latin1', 0, 2) === 'II';
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : isLittle ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const table = read(4, 4);
  for (let i = 0, at = table + 2; i < read(table, 2); i++, at += 12)
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2);
  return 1;
}

/** Turns and mirrors it as a viewer does, so that places are those that the reader sees. */
function turnUpright(image: Pixels, orientation: number): Pixels {
  if (orientation < 2 || orientation > 8) return image;
  const isOnSide = orientation > 4;
  const [width, height] = isOnSide ? [image.height, image.width] : [image.width, image.height];
  const mirrorsAcross = [2, 3, 6, 7].includes(orientation);
  const mirrorsDown = [3, 4, 7, 8].includes(orientation);
  const data = new Uint8Array(image.data.length);
  for (let y = 0, to = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const across = mirrorsAcross ? width - 1 - x : x;
      const down = mirrorsDown ? height - 1 - y : y;
      const from = 4 * (isOnSide ? across * height + down : down * width + across);
      for (let i = 0; i < 4; i++) data[to++] = image.data[from + i]!;
    }
  return { data, width, height };
}

export function checkJpegSize(bytes: Buffer): void {
  const frame = frameOf(readSegments(bytes));
  if (frame && frame.length >= 5) checkPictureSize(frame.readUInt16BE(3), frame.readUInt16BE(1));
}

export function decodeJpeg(bytes: Buffer, report: Report): Pixels {
  checkJpegSize(bytes);
  try {
    const segments = readSegments(bytes);
    if ((frameOf(segments)?.[0] ?? 8) !== 8) throw new Error('it has more than 8 bits a channel');
    const options = { tolerantDecoding: false, maxMemoryUsageInMB: MEMORY_MB };
    const { data, width, height } = jpeg.decode(bytes, { ...options, useTArray: true });
    const upright = turnUpright({ data, width, height }, orientationOf(segments));
    return convertToSrgb(upright, profileOf(segments), report);
  } catch (error) {
    throw damaged('JPEG', `it is cut short, or of a rare kind (${messageOf(error)})`, error);
  }
}
