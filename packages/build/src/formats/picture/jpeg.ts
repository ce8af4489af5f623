import type { Report } from '@huewright/diagnostics';
import type { Pixels } from '@huewright/picture';
import jpeg from 'jpeg-js';
import { messageOf } from '../../problem';
import { checkPictureSize, damaged } from './picture';
import { convertToSrgb, readProfile, type Profile } from './profile';

const START_OF_SCAN = 0xda;
const PROFILE_MARK = 'ICC_PROFILE\0';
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
    return convertToSrgb({ data, width, height }, profileOf(segments), report);
  } catch (error) {
    throw damaged('JPEG', `it is cut short, or of a rare kind (${messageOf(error)})`, error);
  }
}
