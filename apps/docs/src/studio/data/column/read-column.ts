import { notationOf } from '#packages/d3/src/column/numbers';
import { countOf, listOf, quote } from '../../shared/messages';
import type { Table } from '../table/read-table';
import { noteLikelyCodes, readCodes } from './codes';
import { CONVENTIONS, isMark, isMissing, isNumber, settle } from './conventions';
import type { ConventionName, Doubt } from './conventions';
import { hasShortYear, isDate, isSerial, spellDate, spellSerial } from './dates';
import { asWritten, noteRefused, withCodes, type Input } from './input';
import { localesFor } from './locales';
import { findSpellings, mergeSpellings } from './spellings';

export const KINDS = ['numbers', 'dates', 'categories'] as const;
export type Kind = (typeof KINDS)[number];

const SAMPLE_ROWS = 500;
const MOST_LISTED = 3;
// A postcode or an area's code, such as 00501.
export const AREA_CODE = /^0\d{3,}$/;

/** Dates are milliseconds, and null is missing. */
export type Values =
  | { kind: 'numbers' | 'dates'; values: (number | null)[] }
  | { kind: 'categories'; values: (string | null)[] };

export type Column = Values & Input & { name: string; convention?: ConventionName };

export interface ReadingChoices {
  kind?: Kind;
  convention?: ConventionName;
  locale?: string;
  /** The codes for no data, as they were typed. */
  codes?: string;
  /** Whether "labour" and "Labour" are one category. */
  merges?: boolean;
}

export interface Reading {
  kind: Kind;
  /** Absent until a doubt is settled. */
  column?: Column;
  doubt?: Doubt;
  convention?: ConventionName;
  /** Those that the numbers could be written in, where they are not plain. */
  locales?: string[];
  spellings?: string[][];
  notes: string[];
}

const cellsOf = ({ rows }: Table, index: number): string[] =>
  rows.map(({ cells }) => cells[index] ?? '');

/** What most of a column holds. */
export function kindOf(table: Table, index: number, codes?: string): Kind {
  const cells = cellsOf(table, index);
  const { isCode } = readCodes(codes, cells);
  const filled = cells.filter((cell) => !isMissing(cell) && !isMark(cell) && !isCode(cell));
  const stride = Math.ceil(filled.length / SAMPLE_ROWS);
  const sample = filled.filter((_, i) => i % stride === 0);
  const mostly = (test: (cell: string) => boolean): boolean =>
    sample.filter(test).length * 2 > sample.length;
  if (mostly(isNumber))
    return sample.some((cell) => AREA_CODE.test(cell)) ? 'categories' : 'numbers';
  return mostly(isDate) ? 'dates' : 'categories';
}

/** The column to show first: the first of numbers that is not plainly a key. */
export function firstToShow(table: Table): number {
  const isKey = (name: string): boolean => /(^|[_ ])(id|code|fips|year)$|^Column 1$/i.test(name);
  const index = table.names.findIndex((name, i) => !isKey(name) && kindOf(table, i) === 'numbers');
  return index < 0 ? table.names.length - 1 : index;
}

function noteUnread(table: Table, cells: string[], unread: Set<string>, kind: Kind): string[] {
  const places = cells.flatMap((cell, i) => (unread.has(cell) ? i : []));
  if (places.length === 0) return [];
  const listed = places
    .slice(0, MOST_LISTED)
    .map((i) => `${quote(cells[i] ?? '')} in row ${table.rows[i]?.number}`);
  if (places.length > MOST_LISTED) listed.push(countOf(places.length - MOST_LISTED, 'other'));
  return [`Not read as ${kind}, and so counted as no data: ${listOf(listed)}.`];
}

function readCategories(name: string, written: string[], chosen: ReadingChoices): Reading {
  const kind = 'categories';
  const { codes, isCode, notes } = readCodes(chosen.codes, written);
  const apart = written.map((cell) => (cell === '' || isCode(cell) ? null : cell));
  const spellings = findSpellings(apart);
  const values = chosen.merges ? mergeSpellings(apart, spellings) : apart;
  const cells = values.map((value, i) => value ?? (written[i] || null));
  const column: Column = { name, kind, values, cells, options: withCodes(codes) };
  return { kind, column, spellings, notes };
}

export function readColumn(table: Table, index: number, chosen: ReadingChoices = {}): Reading {
  const name = table.names[index] ?? '';
  let cells = cellsOf(table, index);
  const { kind = kindOf(table, index, chosen.codes) } = chosen;
  if (kind === 'categories') return readCategories(name, cells, chosen);

  // A code such as -99.9 says nothing of how the rest is written.
  const typed = readCodes(chosen.codes, cells);
  const areSerials = cells.every((cell) => isSerial(cell) || isMissing(cell) || typed.isCode(cell));
  if (areSerials && kind === 'dates')
    cells = cells.map((cell) => (isSerial(cell) && !typed.isCode(cell) ? spellSerial(cell) : cell));
  const distinct = [...new Set(cells)].filter((cell) => !isMissing(cell) && !typed.isCode(cell));
  const { convention, doubt } = settle(distinct, CONVENTIONS[kind], chosen.convention);
  if (!convention) return { kind, doubt, notes: [] };

  const notation = notationOf(convention.name === 'comma' ? 'de' : 'en');
  const { codes, isCode, notes } = readCodes(chosen.codes, cells, { notation });
  const valueOf = new Map<string, number>();
  const unread = new Set<string>();
  for (const cell of distinct.filter((each) => !isCode(each))) {
    const value = convention.read(cell);
    if (Number.isNaN(value)) unread.add(cell);
    else valueOf.set(cell, value);
  }
  const values = cells.map((cell) => valueOf.get(cell) ?? null);
  const read = [...valueOf.keys()];
  notes.push(...noteUnread(table, cells, unread, kind));
  const found = { name, kind, values, convention: convention.name };
  const reading = { kind, doubt, convention: convention.name, notes };

  if (kind === 'dates') {
    if (read.some(hasShortYear)) notes.push('Years of two digits are read as 1930 to 2029.');
    // The library does not read all that a spreadsheet calls a date, so it is given ISO 8601.
    const dates = values.map((time, i) => {
      const cell = cells[i] ?? '';
      return time === null ? (isCode(cell) ? cell : null) : spellDate(time);
    });
    const held = [...new Set(cells)].filter(isCode);
    return { ...reading, column: { ...found, cells: dates, options: withCodes(held) } };
  }

  const arePlain = read.every((cell) => Number(cell) === valueOf.get(cell));
  const locales = arePlain ? [] : localesFor(valueOf);
  const locale = locales.find((each) => each === chosen.locale) ?? locales[0];
  const input = asWritten(cells, values, [...codes, ...unread], locale);
  if (!input) notes.push(...noteRefused(read));
  notes.push(...noteLikelyCodes(values));
  if (areSerials && /date|day|time/i.test(name))
    notes.push('These may be a spreadsheet’s counts of days. If so, read them as dates.');
  const column = { ...found, cells: values, options: {}, ...input };
  return { ...reading, column, locales: input && locales };
}
