import { scratch } from '#support/scratch';
import { toHex } from '@huewright/colour';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTokens } from '../../../src';
import { decodeJpeg } from '../../../src/formats/picture/jpeg';
import { decodePng } from '../../../src/formats/picture/png';
import { embedded, encodePng, pixelAt, PROFILES, widestGap, words } from './encode';

const RED = [214, 39, 40];
const GREEN = [44, 160, 44];
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const bytesOf = (colour) => [...Buffer.from(toHex(colour).slice(1), 'hex')];

function decoded(decoder, bytes) {
  const warnings = [];
  return { ...decoder(bytes, ({ message }) => warnings.push(message)), warnings };
}

async function problemWith(name, contents) {
  const { diagnostics } = await readTokens(name, { cwd: scratch({ [name]: contents }) });
  return diagnostics.map(({ code, message }) => `${code}: ${message}`).join('\n');
}

test.each([
  [
    '16-bit',
    { depth: 16 },
    [RED, GREEN].map((colour) => colour.map((byte) => byte * 257)),
    [
      [...RED, 255],
      [...GREEN, 255],
    ],
  ],
  [
    'indexed',
    { type: 3, depth: 2, chunks: { PLTE: [...RED, ...GREEN], tRNS: [128] } },
    [[0], [1]],
    [
      [...RED, 128],
      [...GREEN, 255],
    ],
  ],
  [
    '4-bit grey',
    { type: 0, depth: 4 },
    [[5], [15]],
    [
      [85, 85, 85, 255],
      [255, 255, 255, 255],
    ],
  ],
  [
    'grey with alpha',
    { type: 4 },
    [
      [9, 70],
      [200, 255],
    ],
    [
      [9, 9, 9, 70],
      [200, 200, 200, 255],
    ],
  ],
  [
    'colour-keyed',
    { chunks: { tRNS: RED.flatMap((byte) => [0, byte]) } },
    [RED, GREEN],
    [
      [0, 0, 0, 0],
      [...GREEN, 255],
    ],
  ],
])('a PNG that is %s is read at any size, interlaced or not', (_, kind, samples, wanted) => {
  const side = fc.integer({ min: 1, max: 19 });
  const property = fc.property(side, side, fc.boolean(), (width, height, interlaced) => {
    const grid = (two) =>
      Array.from({ length: height }, (_, y) =>
        Array.from({ length: width }, (_, x) => two[+((x + 2 * y) % 3 === 0)]),
      );
    const { data } = decoded(decodePng, encodePng(grid(samples), { ...kind, interlaced }));
    expect([...data]).toEqual(grid(wanted).flat(2));
  });
  fc.assert(property, { seed: 23, numRuns: 20 });
});

test.each([
  ...Object.entries(PROFILES).map(([name, profile]) => [name, { iCCP: embedded(profile) }]),
  ['display-p3 by cICP', { cICP: [12, 13, 0, 1] }],
])('a PNG in %s is converted to sRGB', (name, chunks) => {
  const samples = [
    [197, 57, 50],
    [81, 158, 62],
    [255, 255, 255],
    [20, 20, 20],
    [197, 57, 50],
  ];
  const image = decoded(decodePng, encodePng([samples], { chunks }));
  samples.forEach((sample, x) => {
    const wanted = bytesOf(
      `color(${name.split(' ')[0]} ${sample.map((byte) => byte / 255).join(' ')})`,
    );
    expect(widestGap(wanted, pixelAt(image, x, 0))).toBeLessThanOrEqual(1);
  });
  expect(image.warnings).toEqual([]);
});

test.each([
  [{ cICP: [9, 16, 0, 1] }, /HDR/],
  [{ iCCP: embedded(Buffer.alloc(200)) }, /colour profile/],
  [{ gAMA: words(55556) }, /gamma/],
  [{ gAMA: words(45455) }, /^$/],
])('a colour space that is not converted is warned of: %#', (chunks, warning) => {
  expect(decoded(decodePng, encodePng([[RED]], { chunks })).warnings.join()).toMatch(warning);
});

test.each([
  [1, 32, [4, 4]],
  [2, 32, [28, 4]],
  [3, 32, [28, 12]],
  [4, 32, [4, 12]],
  [5, 16, [4, 4]],
  [6, 16, [12, 4]],
  [7, 16, [12, 28]],
  [8, 16, [4, 28]],
])('a JPEG with orientation %i is turned upright', (orientation, width, [x, y]) => {
  // It is stored with a red square at its top left.
  const data = Buffer.alloc(32 * 16 * 4, 255);
  for (let i = 0; i < 64; i++) data.set(RED, ((i >> 3) * 32 + (i % 8)) * 4);
  const plain = jpeg.encode({ data, width: 32, height: 16 }, 100).data;
  const exif = `ffe10022457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000 00000000`;
  const segment = Buffer.from(exif.replaceAll(' ', ''), 'hex');
  const bytes = Buffer.concat([plain.subarray(0, 2), segment, plain.subarray(2)]);
  const image = decodeJpeg(bytes, expect.fail);
  expect(image.width).toBe(width);
  expect(widestGap(pixelAt(image, x, y), [...RED, 255])).toBeLessThanOrEqual(2);
});

test("a JPEG's profile is joined from its parts, and applied", () => {
  const data = Buffer.from(Array(64).fill([197, 57, 50, 255]).flat());
  const plain = jpeg.encode({ data, width: 8, height: 8 }, 100).data;
  const profile = PROFILES['display-p3'];
  const parts = [profile.subarray(0, 150), profile.subarray(150)].map((part, i) =>
    Buffer.concat([
      words(0xffe20000 + part.length + 16),
      Buffer.from('ICC_PROFILE\0'),
      Buffer.of(i + 1, 2),
      part,
    ]),
  );
  const image = decoded(
    decodeJpeg,
    Buffer.concat([plain.subarray(0, 2), ...parts, plain.subarray(2)]),
  );
  expect(widestGap(RED, pixelAt(image, 4, 4))).toBeLessThanOrEqual(4);
});

test.each([
  ['progressive.jpg', RED, /^$/],
  ['grey.jpg', [91, 91, 91], /^$/],
  ['cmyk.jpg', RED, /CMYK/],
])('%s is read', (name, wanted, warning) => {
  const image = decoded(decodeJpeg, fixture(name));
  expect(widestGap(wanted, pixelAt(image, 4, 4))).toBeLessThanOrEqual(3);
  expect(image.warnings.join()).toMatch(warning);
});

const PNG = encodePng([[RED, GREEN]]);
const HUGE = encodePng([[RED]], { size: [10_000, 5001] });
const svg = (attributes, body = '') => `<svg ${attributes}>${body}</svg>`;

test.each([
  ['huge.png', HUGE, /limit-exceeded.*10000 by 5001.*50 megapixels/],
  [
    'huge.jpg',
    Buffer.from('ffd8ffc0000b08ffffffff01011100', 'hex'),
    /limit-exceeded.*65535 by 65535/,
  ],
  ['huge.svg', svg('width="100in" height="100in"'), /limit-exceeded.*9600 by 9600/],
  [
    'holds-huge.svg',
    svg('viewBox="0 0 9 9"', `<image href="data:image/png;base64,${HUGE.toString('base64')}"/>`),
    /50 megapixels/,
  ],
  ['cut.png', PNG.subarray(0, 50), /invalid-picture.*cut short/],
  ['short.png', encodePng([[RED]], { size: [1, 9] }), /rows are missing/],
  ['cut.jpg', fixture('progressive.jpg').subarray(0, -60), /invalid-picture.*cut short/],
  ['cut.svg', '<svg viewBox="0 0 9 9"><g><rect/></g>', /cut short/],
  ['empty.png', '', /empty-file/],
  ['page.svg', '<!doctype html><html><svg/></html>', /not an SVG.*<html>/],
  ['page.png', '<html></html>', /not a PNG/],
  ['really.jpg', PNG, /misnamed-picture: This is a PNG/],
  ['screenshot', PNG, /name ends in \.png/],
  ['chart.pdf', '%PDF-1.7\n', /PDF.*Save the chart as PNG/],
  ['chart.eps', '%!PS-Adobe-3.0\n', /PostScript/],
  ['webp.png', 'RIFF\0\0\0\0WEBPVP8 ', /WebP.*Save the chart as PNG/],
  ['chart.gif', 'GIF89a\x01\0', /GIF/],
  ['chart.avif', '\0\0\0 ftypavif', /AVIF/],
  ['chart.HEIC', '\0\0\0 ftypheic', /HEIC/],
  ['chart.tif', 'II*\0', /TIFF/],
  ['chart.svg', Buffer.from('1f8b0800', 'hex'), /compressed SVG/],
  ['chart.xlsx', Buffer.from('PK\x03\x04\0'), /office document.*Save the chart as PNG/],
  ['chart.svgz', Buffer.from('1f8b0800', 'hex'), /compressed SVG/],
])('%s gets a message that names the cause', async (name, contents, message) => {
  expect(await problemWith(name, contents)).toMatch(message);
});

test('bytes after the end of a PNG are passed over', () => {
  expect(decoded(decodePng, Buffer.concat([PNG, Buffer.from('more')])).width).toBe(2);
});
