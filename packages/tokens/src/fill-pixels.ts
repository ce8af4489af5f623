import { refuse } from './arguments';
import { ENTRIES_PER_STEP, type Interpolator } from './interpolator';
import { toRgba } from './rgb';

export type Domain = readonly [number, number] | readonly [number, number, number];

// The entries of the longest built-in ramp, which has twenty steps.
const LAST = /* @__PURE__ */ (() => 20 * ENTRIES_PER_STEP)();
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

function paint(
  table: Uint32Array,
  values: ArrayLike<number>,
  domain: Domain,
  pixels: Uint32Array,
): void {
  const start = domain[0];
  const end = domain.at(-1)!;
  const middle = domain.length === 3 ? domain[1] : (start + end) / 2;
  const last = table.length - 1;
  const half = last / 2;
  // As in d3, a side of no width takes the middle colour.
  const slopeTo = (edge: number): number => (edge === middle ? 0 : half / Math.abs(edge - middle));
  const direction = end < start ? -1 : 1;
  // Looking the slope up is faster than a branch, which noisy data would mispredict.
  const slopes = Float64Array.of(slopeTo(start), slopeTo(end));

  for (let i = 0, count = values.length; i < count; i++) {
    const offset = ((values[i] ?? NaN) - middle) * direction;
    const position = offset * slopes[+(offset > 0)]! + half + 0.5;
    if (position >= 0) pixels[i] = table[position < last ? position | 0 : last]!;
    else pixels[i] = position < 0 ? table[0]! : 0;
  }
}

/**
 * Colours numbers straight into canvas pixels, with no allocation per value.
 * Values beyond the domain are clamped, and NaN becomes transparent.
 * @param domain `[start, end]`, or `[start, middle, end]` for a divergent ramp.
 * @param rgba Four bytes for each value, such as an `ImageData`'s `data`. It is returned.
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
  paint(pixelTable(interpolator), values, domain, pixels);
  if (bytes !== rgba) rgba.set(bytes);
  return rgba;
}
