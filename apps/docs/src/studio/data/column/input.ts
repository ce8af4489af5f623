import { readColumn } from '#packages/d3/src/column/column';
import { unitOf } from '#packages/d3/src/column/numbers';
import { createReader, type Cell, type ColumnOptions } from '@huewright/d3';
import { listOf, quote } from '../../shared/messages';
import { attempt } from '../attempt';
import { isMissing } from './conventions';

// An accountant's minus, which in an official table is a footnote or means "or less".
const DOUBTFUL_MINUS = /^\(\d\)$|\d-$/;

/** What the library is given, here and in the code to copy. */
export interface Input {
  cells: Cell[];
  options: ColumnOptions;
}

/**
 * Numbers go to the library as they are written, so that the legend keeps their marks and their
 * unit. Nothing, if it would refuse them or read them otherwise.
 */
export function asWritten(
  written: string[],
  values: (number | null)[],
  missing: string[],
  locale?: string,
): Input | undefined {
  const tidy = (cell: string): Cell => (locale || !Number.isFinite(+cell) ? cell : Number(cell));
  const cells = written.map((cell) => (isMissing(cell) ? null : tidy(cell)));
  const options = { ...(locale && { locale }), ...withCodes(missing.map(tidy)) };
  const found = attempt(() => readColumn(cells, options)).value;
  if (!found || !('facts' in found)) return undefined;
  const read = createReader(found.facts.reading);
  const agrees = cells.every((cell, i) => Object.is(read(cell) + 0, (values[i] ?? NaN) + 0));
  return agrees ? { cells, options } : undefined;
}

/** Why the library would not take these numbers as they are written. */
export function noteRefused(cells: string[]): string[] {
  const minus = cells.find((cell) => DOUBTFUL_MINUS.test(cell));
  const examples = [...new Map(cells.map((cell) => [unitOf(cell)?.sign, quote(cell)])).values()];
  return [
    minus &&
      `${quote(minus)} is read as below zero. If it is a note, add it to “Codes for no data”.`,
    examples.length > 1 &&
      `The units differ, as in ${listOf(examples)}. Each number is taken as written, without its unit.`,
  ].filter((note) => typeof note === 'string');
}

export const withCodes = (missing: Cell[]): ColumnOptions =>
  missing.length > 0 ? { missing } : {};
