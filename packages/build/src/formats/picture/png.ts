import { inflateSync } from 'node:zlib';
import type { Report } from '@huewright/diagnostics';
import type { Pixels } from '@huewright/picture';
import { PNG } from 'pngjs';
import { messageOf } from '../../problem';
import { checkPictureSize, damaged } from './picture';
import { convertToSrgb, readProfile, type Profile } from './profile';

/** By colour type: grey, RGB, indexed, grey with alpha, and RGBA. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const LARGEST_PROFILE = 16e6;
/** By the primaries and transfer function of `cICP`, as ITU-T H.273 numbers them. */
const CODED_PROFILES: Record<string, Profile | undefined> = {
  '1,13': undefined,
  '12,13': (r, g, b) => ({ mode: 'p3', r, g, b }),
};
/** What `gAMA` and `cHRM` hold for sRGB, in 100,000ths. */
const SRGB = {
  gAMA: [45455],
  cHRM: [31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000],
};

type Chunks = Map<string, Buffer[]>;

/** The chunks by type, and where the last one ends: some programs write more after it. */
function readChunks(bytes: Buffer): { chunks: Chunks; end: number } {
  const chunks: Chunks = new Map();
  let at = 8;
  while (!chunks.has('IEND')) {
    if (at + 12 > bytes.length) throw new Error('it is cut short');
    const [length, type] = [bytes.readUInt32BE(at), bytes.toString('latin1', at + 4, at + 8)];
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)!.push(bytes.subarray(at + 8, at + 8 + length));
    at += length + 12;
  }
  return { chunks, end: at };
}

/** The decoder pads rows that are missing, and sets no bound on what interlaced ones inflate to. */
function checkRows(header: Buffer, chunks: Chunks): void {
  const bits = header.readUInt32BE(0) * header[8]! * (CHANNELS[header[9]!] ?? 4);
  const least = header.readUInt32BE(4) * (1 + Math.ceil(bits / 8));
  const rows = inflateSync(Buffer.concat(chunks.get('IDAT') ?? []), {
    maxOutputLength: 4 * least + 64,
  });
  if (rows.length < least) throw new Error('some of its rows are missing');
}

/** Takes the first of `cICP`, `iCCP`, `sRGB` and the older pair, as the PNG standard orders them. */
function profileOf(chunks: Chunks): Profile | undefined {
  const [coded, embedded] = [chunks.get('cICP')?.[0], chunks.get('iCCP')?.[0]];
  if (coded) {
    const key = `${coded[0]},${coded[1]}`;
    return key in CODED_PROFILES ? CODED_PROFILES[key] : 'an HDR or video colour space (cICP)';
  }
  if (embedded) {
    const packed = embedded.subarray(embedded.indexOf(0) + 2);
    return readProfile(() => inflateSync(packed, { maxOutputLength: LARGEST_PROFILE }));
  }
  const differs = Object.entries(SRGB).some(([type, values]) => {
    const chunk = chunks.get(type)?.[0];
    return chunk && values.some((value, i) => Math.abs(chunk.readUInt32BE(i * 4) - value) > 1000);
  });
  return differs && !chunks.has('sRGB') ? 'a gamma or primaries of its own' : undefined;
}

export function checkPngSize(bytes: Buffer): void {
  if (bytes.length >= 24) checkPictureSize(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
}

export function decodePng(bytes: Buffer, report: Report): Pixels {
  checkPngSize(bytes);
  try {
    const { chunks, end } = readChunks(bytes);
    checkRows(bytes.subarray(16), chunks);
    const { data, width, height } = PNG.sync.read(bytes.subarray(0, end));
    return convertToSrgb({ data, width, height }, profileOf(chunks), report);
  } catch (error) {
    throw damaged('PNG', messageOf(error), error);
  }
}
