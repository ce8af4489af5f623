import { crc32, deflateSync } from 'node:zlib';

export const words = (...values) =>
  Buffer.concat(values.map((value) => Buffer.from(Int32Array.of(value).buffer).swap32()));

function chunk(type, body) {
  const named = Buffer.concat([Buffer.from(type), Buffer.from(body)]);
  return Buffer.concat([words(body.length), named, words(crc32(named))]);
}

/** Each pass's first column and row, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** A PNG of any kind, from rows of pixels that are each a list of samples. */
export function encodePng(
  rows,
  { type = 2, depth = 8, interlaced = false, chunks = {}, size } = {},
) {
  const lines = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([x0, y0, dx, dy]) =>
    rows
      .filter((_, y) => y % dy === y0)
      .map((row) => row.filter((_, x) => x % dx === x0).flat())
      .filter((samples) => samples.length > 0)
      .map((samples) => {
        const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
        return Buffer.from([
          0,
          ...bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)),
        ]);
      }),
  );
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [
      ...words(...(size ?? [rows[0].length, rows.length])),
      depth,
      type,
      0,
      0,
      +interlaced,
    ]),
    ...Object.entries(chunks).map(([name, body]) => chunk(name, body)),
    chunk('IDAT', deflateSync(Buffer.concat(lines))),
    chunk('IEND', []),
  ]);
}

const fixed = (...values) => words(...values.map((value) => Math.round(value * 0x10000)));
const tag = (type, ...parts) => Buffer.concat([Buffer.from(type), words(0), ...parts]);

/** A screen's ICC profile, from its primaries in XYZ under D50 and one curve. */
function encodeProfile(primaries, curve) {
  const tags = [...'rgb'].flatMap((name, i) => [
    [`${name}XYZ`, tag('XYZ ', fixed(...primaries[i]))],
    [`${name}TRC`, curve],
  ]);
  let offset = 132 + 12 * tags.length;
  const table = tags.map(([name, { length }]) =>
    Buffer.concat([Buffer.from(name), words((offset += length) - length, length)]),
  );
  const header = Buffer.concat(
    [
      words(offset, 0, 0x4000000),
      Buffer.from('mntrRGB XYZ '),
      Buffer.alloc(12),
      Buffer.from('acsp'),
      Buffer.alloc(28),
      fixed(0.9642, 1, 0.8249),
    ],
    128,
  );
  return Buffer.concat([header, words(tags.length), ...table, ...tags.map(([, body]) => body)]);
}

const P3 = [
  [0.51512, 0.2412, -0.00105],
  [0.29198, 0.69225, 0.04189],
  [0.1571, 0.06657, 0.78407],
];
const toLight = (x) => (x < 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4);
const TABLE = Uint16Array.from({ length: 1024 }, (_, i) => Math.round(toLight(i / 1023) * 0xffff));

export const PROFILES = {
  'display-p3': encodeProfile(
    P3,
    tag('para', words(0x30000), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)),
  ),
  'display-p3 as a table': encodeProfile(
    P3,
    tag('curv', words(1024), Buffer.from(TABLE.buffer).swap16()),
  ),
  'a98-rgb': encodeProfile(
    [
      [0.60974, 0.31111, 0.01947],
      [0.20528, 0.62567, 0.06087],
      [0.14919, 0.06322, 0.74457],
    ],
    tag('curv', words(1, 563 << 16)),
  ),
};

export const embedded = (profile) =>
  Buffer.concat([Buffer.from('Screen\0\0'), deflateSync(profile)]);

export const pixelAt = ({ data, width }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4),
];

export const widestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
