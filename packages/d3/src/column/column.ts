// A whole column, read once into its numbers or its categories.
import type { Facts } from '../describe/facts';
import { createCodeTest, createReader, identify, isBlank, type Cell, type Reading } from './cell';
import { zoneOf } from './dates';
import { createKindTest, kindOfColumn, refuseFootnotes, spellCell, unitOfColumn } from './kind';
import type { Cells, Kind } from './kind';
import { notationOf } from './numbers';

export interface ColumnOptions {
  /** Codes that stand for no data, such as `[-9999, ':']`. `-9999` matches `"-9999.0"` too. */
  missing?: readonly Cell[];
  /** How numbers and dates are written, such as `de-DE`. Without it, only plain ones are read. */
  locale?: string;
}

/** The numbers or dates of a column. */
export interface Quantities {
  /** The finite values, in the order of their rows. */
  values: Float64Array;
  facts: Facts;
}

export interface Tally {
  key: { toString(): string };
  rows: number;
}

export interface Categories {
  /** By the identity of the key, in the order of its first row. */
  tallies: Map<string, Tally>;
  /** Every distinct spelling in the column, missing ones too. */
  seen: unknown[];
  reading: Reading;
}

/** An Arrow vector, which gives dates as bare numbers and decimals with no point. */
interface Typed {
  type?: { typeId?: number; scale?: number; precision?: number };
}

// From the `Type` and `Precision` enums of Arrow's schema.
const ARROW = { float: 3, decimal: 7, date: 8, timestamp: 10, single: 1 };

export function cellsOf(column: Iterable<unknown>): Cells {
  if (typeof column !== 'object' || !column?.[Symbol.iterator])
    throw new TypeError(`The values must be an array or another iterable; got ${String(column)}.`);
  if (Array.isArray(column)) return column;
  return ArrayBuffer.isView(column) ? (column as unknown as Float64Array) : Array.from(column);
}

/** What the options say of the cells, in a form that JSON can hold. */
export function readingOf({ missing = [], locale }: ColumnOptions): Reading {
  if (!Array.isArray(missing))
    throw new TypeError(
      `The option "missing" must be a list of codes, such as [-9999, ":"]; got ${String(missing)}. Its colour is "unknown".`,
    );
  const codes = missing
    .filter((code) => !isBlank(code))
    .map((code) => (Number.isFinite(code) ? (code as number) : identify(code)));
  return {
    ...(codes.length > 0 && { missing: codes }),
    ...(locale !== undefined && { notation: notationOf(locale) }),
  };
}

/** Adds what the column's type and kind say. */
function refine(given: Reading, column: Iterable<unknown>, cells: Cells, kind?: Kind): Reading {
  const { typeId, scale, precision } = (column as Typed).type ?? {};
  const reading = { ...given };
  // A column of 32-bit floats holds only the nearest that it can to -9999.9.
  const isSingle = typeId === ARROW.float && precision === ARROW.single;
  if (isSingle || column instanceof Float32Array)
    reading.missing &&= reading.missing.map((code) => Math.fround(Number(code)) || code);

  if (typeId === ARROW.decimal) reading.decimals = scale;
  else if (typeId === ARROW.date || typeId === ARROW.timestamp) reading.dates = 'utc';
  else if (kind === 'date')
    reading.dates = zoneOf(Array.from(cells).filter(createKindTest(cells, given))) ?? 'utc';
  else if (reading.notation) {
    const read = createReader(reading);
    refuseFootnotes(cells, read);
    reading.unit = unitOfColumn(cells, read);
  }
  return reading;
}

/** Reads the cells of a column that `kindOfColumn` found to hold numbers or dates. */
export function readQuantities(
  column: Iterable<unknown>,
  cells: Cells,
  kind: Kind | undefined,
  given: Reading,
): Quantities {
  const reading = refine(given, column, cells, kind);
  const read = createReader(reading);
  const values = new Float64Array(cells.length);
  let [count, least, most] = [0, Infinity, -Infinity];
  const found = { missing: false, integers: true };
  const missingTexts = new Set<string>();
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    // Adding zero turns -0 into 0.
    const value = read(cell) + 0;
    if (Number.isNaN(value)) {
      found.missing = true;
      if (typeof cell === 'string') missingTexts.add(cell);
    } else if (typeof cell === 'string' && value !== Number(cell)) reading.example ??= cell;
    if (value < least) least = value;
    if (value > most) most = value;
    if (!Number.isFinite(value)) continue;
    values[count++] = value;
    found.integers &&= Number.isInteger(value);
  }
  const extent = least <= most ? ([least, most] as const) : undefined;
  const facts = { reading, ...found, missingTexts: [...missingTexts], extent };
  return { values: values.subarray(0, count), facts };
}

interface Count {
  cell: unknown;
  rows: number;
}

/** Each distinct cell and its rows. This is the only pass over a column of categories. */
function countCells(cells: Cells): Count[] {
  const counts = new Map<unknown, Count>();
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    const isObject = typeof cell === 'object' && cell !== null;
    const id = isObject
      ? `\0${cell instanceof Date ? Number(cell) : spellCell(cells, cell)}`
      : cell;
    const count = counts.get(id);
    if (count) count.rows++;
    else counts.set(id, { cell, rows: 1 });
  }
  return [...counts.values()];
}

function toCategories(counts: Count[], reading: Reading): Categories {
  const isCode = createCodeTest(reading);
  const tallies = new Map<string, Tally>();
  const seen = counts.map(({ cell, rows }) => {
    if (isBlank(cell)) return cell;
    const id = identify(cell);
    const isPlain = typeof cell !== 'string' && (typeof cell !== 'object' || cell instanceof Date);
    const tally = tallies.get(id) ?? { key: isPlain ? (cell as Tally['key']) : id, rows: 0 };
    tally.rows += rows;
    if (!isCode(cell)) tallies.set(id, tally);
    return isPlain || typeof cell === 'string' ? cell : id;
  });
  return { tallies, seen, reading };
}

export const readCategories = (column: Iterable<unknown>, options: ColumnOptions): Categories =>
  toCategories(countCells(cellsOf(column)), readingOf(options));

/** Text is categories. So is a column with no values, if the caller says so. */
export function readColumn(
  column: Iterable<unknown>,
  options: ColumnOptions,
  ifEmpty?: Kind,
): Quantities | Categories {
  const [cells, reading] = [cellsOf(column), readingOf(options)];
  const kindOf = createKindTest(cells, reading);
  const first = Array.prototype.find.call(cells, kindOf);
  // Numbers and moments seldom repeat, so counting them would only cost time.
  const isQuantity = first instanceof Date || kindOf(first) === 'number';
  const counts = isQuantity ? undefined : countCells(cells);
  const kind = kindOfColumn(cells, counts?.map(({ cell }) => cell) ?? cells, reading) ?? ifEmpty;
  return counts && kind === 'text'
    ? toCategories(counts, reading)
    : readQuantities(column, cells, kind, reading);
}
