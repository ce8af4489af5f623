// Codes for no data, such as -9999. The library's option `missing` matches them.
import { createCodeTest } from '#packages/d3/src/column/cell';
import type { Reading } from '@huewright/d3';
import { extent } from 'd3';
import { listOf, quote } from '../../shared/messages';
import { splitList } from './typed-list';

// Such as -9999, 99.9, 998 and -8888.
const LIKE_A_CODE = /^-?(9{2,}[78]?(\.9+)?|8{3,}|7{3,}|6{3,})$/;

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

/** A value that looks like a code and lies far from the rest. Only the publisher knows if it is one. */
export function noteLikelyCodes(values: (number | null)[]): string[] {
  const distinct = [...new Set(values)].filter((value) => value !== null);
  const isLikeCode = (value: number): boolean => LIKE_A_CODE.test(`${value}`);
  const [least, most] = extent(distinct.filter((value) => !isLikeCode(value)));
  if (least === undefined) return [];
  const suspects = distinct.filter(
    (value) => isLikeCode(value) && Math.max(least - value, value - most) > most - least,
  );
  return suspects.map(
    (value) =>
      `${value} lies far from the other values. If it stands for no data, add it to “Codes for no data”.`,
  );
}
