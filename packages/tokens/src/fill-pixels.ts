import { refuse } from './arguments';
import type { Interpolator } from './interpolator';
import { toRgba } from './rgb';

export type Domain = readonly [number, number] | readonly [number, number, number];

// As fine as the table of the longest built-in interpolator: twenty steps of 256 entries.
const LAST = 5120;
const tables = /* @__PURE__ */ new WeakMap<Interpolator, Uint32Array>();

/** Filled as bytes and read as words, so it is right in either byte order. */
function pixelTable(interpolator: Interpolator): Uint32Array {
  let table = tables.get(interpolator);
  if (!table) {
    const bytes = new Uint8Array((LAST + 1) * 4);
    for (let i = 0; i <= LAST; i++)
      bytes.set(toRgba(interpolator(i / LAST), 'What the interpolator returns'), i * 4);
    tables.set(interpolator, (table = new Uint32Array(bytes.buffer)));
  }
  return table;
}

function checkDomain(domain: Domain): void {
  const valid =
    Array.isArray(domain) && [2, 3].includes(domain.length) && domain.every(Number.isFinite);
  if (!valid || (domain.length === 3 && (domain[0] - domain[1]) * (domain[1] - domain[2]) < 0))
    refuse('The domain', '[start, end] or [start, middle, end], finite and in order', domain);
}

/** `position` counts table entries. NaN fails every comparison, and gets no colour. */
function pixelAt(table: Uint32Array, position: number): number {
  if (position >= 0 && position < table.length) return table[position | 0]!;
  return position < 0 ? table[0]! : position > 0 ? table[LAST]! : 0;
}

/** Table entries a unit. As in d3, a span of no width takes the middle colour. */
const slopeOver = (span: number, entries: number): number => (span === 0 ? 0 : entries / span);

function paintStraight(
  table: Uint32Array,
  values: ArrayLike<number>,
  start: number,
  end: number,
  pixels: Uint32Array,
): void {
  const slope = slopeOver(end - start, LAST);
  const middle = (start + end) / 2;
  const centre = table.length / 2;
  for (let i = 0; i < pixels.length; i++)
    pixels[i] = pixelAt(table, ((values[i] ?? NaN) - middle) * slope + centre);
}

function paintTwoSided(
  table: Uint32Array,
  values: ArrayLike<number>,
  [start, middle, end]: readonly [number, number, number],
  pixels: Uint32Array,
): void {
  // Looking the slope up is faster than a branch, which noisy data would mispredict.
  const slopes = Float64Array.of(
    slopeOver(middle - start, LAST / 2),
    slopeOver(end - middle, LAST / 2),
  );
  if (end < start) slopes.reverse();
  const centre = table.length / 2;
  for (let i = 0; i < pixels.length; i++) {
    const offset = (values[i] ?? NaN) - middle;
    pixels[i] = pixelAt(table, offset * slopes[+(offset > 0)]! + centre);
  }
}

/**
 * Colours numbers straight into canvas pixels, with no allocation per value.
 * Values beyond the domain are clamped, and NaN becomes transparent.
 * @param domain `[start, end]`, or `[start, middle, end]` for a diverging ramp.
 * @param rgba Four bytes for each value, such as an `ImageData`'s `data`. It is returned.
 * @example
 * import { createInterpolator, fillPixels } from 'huewright/tokens';
 *
 * const rgba = fillPixels(createInterpolator(['#000', '#fff']), [40], [0, 40], new Uint8Array(4));
 * Array.from(rgba); // => [255, 255, 255, 255]
 */
export function fillPixels<Bytes extends Uint8ClampedArray | Uint8Array>(
  interpolator: Interpolator,
  values: ArrayLike<number>,
  domain: Domain,
  rgba: Bytes,
): Bytes {
  checkDomain(domain);
  if (rgba?.BYTES_PER_ELEMENT !== 1)
    refuse('The pixels', 'bytes, such as the data of an ImageData', rgba?.constructor.name);
  if (rgba.length < values.length * 4)
    refuse('The length of the pixels', `at least ${values.length * 4}, four a value`, rgba.length);

  // Words cannot be laid over bytes that start off a four-byte boundary.
  const bytes = rgba.byteOffset % 4 === 0 ? rgba : new Uint8Array(values.length * 4);
  const pixels = new Uint32Array(bytes.buffer, bytes.byteOffset, values.length);
  const table = pixelTable(interpolator);
  if (domain.length === 2) paintStraight(table, values, ...domain, pixels);
  else paintTwoSided(table, values, domain, pixels);
  if (bytes !== rgba) rgba.set(bytes);
  return rgba;
}
