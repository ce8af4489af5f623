// Codes for no data, such as -9999. The library's option `missing` matches them.
import { createCodeTest } from '#packages/d3/src/column/cell';
import type { Reading } from '@huewright/d3';
import { extent } from 'd3';
import { listOf, quote } from '../../shared/messages';
import { splitList } from './typed-list';

const ALL_NINES = /^-?9{2,}(\.9+)?$/;

export interface Codes {
  /** Those that some cell holds. */
  codes: string[];
  isCode(cell: string): boolean;
  notes: string[];
}

export function readCodes(typed = '', cells: string[], reading: Reading = {}): Codes {
  const distinct = [...new Set(typed ? cells : [])];
  const testFor = (missing: string[]): Codes['isCode'] => createCodeTest({ ...reading, missing });
  const isHeld = (code: string): boolean => code !== '' && distinct.some(testFor([code]));
  const all = splitList(typed, isHeld);
  const [codes, unused] = [all.filter(isHeld), all.filter((code) => !isHeld(code))];
  const notes =
    unused.length > 0 ? [`No cell of this column is ${listOf(unused.map(quote))}.`] : [];
  return { codes, isCode: testFor(codes), notes };
}

/** A value of all nines that lies far from the rest. Only the publisher knows if it is a code. */
export function noteLikelyCodes(values: (number | null)[]): string[] {
  const suspects = [...new Set(extent(values, (value) => value))].filter((end) => {
    if (end === undefined || !ALL_NINES.test(`${end}`)) return false;
    const [least, most] = extent(values, (value) => (ALL_NINES.test(`${value}`) ? null : value));
    return least !== undefined && Math.max(least - end, end - most) > most - least;
  });
  return suspects.map(
    (value) =>
      `${value} lies far from the other values. If it stands for no data, add it to “Codes for no data”.`,
  );
}
