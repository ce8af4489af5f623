import type { Facts } from '../facts';
import { zoneOf } from './dates';
import type { Kind } from './kind';
import { isBlank } from './missing';
import { toNumber } from './to-number';
import { readWrittenDate } from './written-dates';

/** The numbers or dates of a column. */
export interface Quantities {
  /** The finite values, in the order of their rows. */
  values: Float64Array;
  facts: Facts;
}

/** An Arrow vector, which gives dates as bare numbers and decimals with no point. */
interface Typed {
  type?: { typeId?: number; scale?: number };
}

// From the `Type` enum of Arrow's schema.
const ARROW = { decimal: 7, date: 8, timestamp: 10 };

export function cellsOf(column: Iterable<unknown>): ArrayLike<unknown> & Iterable<unknown> {
  if (typeof column !== 'object' || !column?.[Symbol.iterator])
    throw new TypeError(`The values must be an array or another iterable; got ${String(column)}.`);
  if (Array.isArray(column)) return column;
  return ArrayBuffer.isView(column) ? (column as unknown as Float64Array) : Array.from(column);
}

function readingOf(column: Iterable<unknown>, cells: ArrayLike<unknown>, kind?: Kind): Facts {
  const { typeId, scale } = (column as Typed).type ?? {};
  if (typeId === ARROW.decimal) return { decimals: scale };
  if (typeId === ARROW.date || typeId === ARROW.timestamp) return { dates: 'utc' };
  if (kind !== 'date') return {};
  return {
    dates: zoneOf(Array.from(cells).filter((cell) => !isBlank(cell))) ?? 'utc',
    readDate: readWrittenDate,
  };
}

/** Reads the cells of a column that `kindOfColumn` found to hold numbers or dates. */
export function readQuantities(
  column: Iterable<unknown>,
  cells: ArrayLike<unknown>,
  kind: Kind | undefined,
): Quantities {
  const reading = readingOf(column, cells, kind);
  const values = new Float64Array(cells.length);
  let [count, least, most] = [0, Infinity, -Infinity];
  const found = { missing: false, integers: true };
  const missingTexts = new Set<string>();
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    // Adding zero turns -0 into 0.
    const value = (typeof cell === 'number' ? cell : toNumber(cell, reading)) + 0;
    if (Number.isNaN(value)) {
      found.missing = true;
      if (typeof cell === 'string') missingTexts.add(cell);
    }
    if (value < least) least = value;
    if (value > most) most = value;
    if (!Number.isFinite(value)) continue;
    values[count++] = value;
    found.integers &&= Number.isInteger(value);
  }
  const extent = least <= most ? ([least, most] as const) : undefined;
  const facts = { ...reading, ...found, missingTexts: [...missingTexts], extent };
  return { values: values.subarray(0, count), facts };
}
