// The same text is one value in Britain and another in Germany or the USA. Nothing here guesses.
import { readWrittenNumber } from '#packages/d3/src/column/numbers';
import { MISSING_SPELLINGS } from '@huewright/d3';
import { utcFormat } from 'd3';
import { readDayFirst, readMonthFirst } from './dates';

export type ConventionName = 'point' | 'comma' | 'day' | 'month';

export interface Convention {
  name: ConventionName;
  label: string;
  read(cell: string): number;
  spell(value: number): string;
}

const MISSING = new Set(MISSING_SPELLINGS);

/** Among numbers and dates. In a column of text only a blank is missing, since NA is Namibia. */
export const isMissing = (cell: string): boolean => MISSING.has(cell.toLowerCase());

/** A sign with no letter or digit, such as Eurostat's colon for no data. */
export const isMark = (cell: string): boolean => !/[\p{L}\p{N}]/u.test(cell);

const createNumberReader =
  (decimal: string, groups: string) =>
  (cell: string): number => {
    const value = readWrittenNumber(cell, { decimal, groups });
    return Number.isFinite(value) ? value : NaN;
  };

/** Each gives NaN for what is not a number in its way of writing. */
export const readWithPoint = createNumberReader('.', ',');
export const readWithComma = createNumberReader(',', '.');

export const isNumber = (cell: string): boolean =>
  !Number.isNaN(readWithPoint(cell)) || !Number.isNaN(readWithComma(cell));

const spell = utcFormat('%-d %B %Y');
const asDate = (time: number): string => spell(new Date(time));

export const CONVENTIONS: Record<'numbers' | 'dates', [Convention, Convention]> = {
  numbers: [
    { name: 'point', label: 'decimal point', read: readWithPoint, spell: String },
    { name: 'comma', label: 'decimal comma', read: readWithComma, spell: String },
  ],
  dates: [
    { name: 'day', label: 'day first', read: readDayFirst, spell: asDate },
    { name: 'month', label: 'month first', read: readMonthFirst, spell: asDate },
  ],
};

/** A column that can be read in two ways. */
export interface Doubt {
  /** A cell that shows the difference. */
  example: string;
  answers: { name: ConventionName; label: string }[];
  /** A cell that can be read in only one of the ways, where no cell speaks for the other. */
  evidence?: string;
}

/** The convention is absent while there is a doubt that neither the column nor the user has settled. */
export function settle(
  cells: string[],
  pair: [Convention, Convention],
  chosen?: ConventionName,
): { convention?: Convention; doubt?: Doubt } {
  const [usual, other] = pair;
  let onlyUsual: string | undefined;
  let onlyOther: string | undefined;
  let differing: string | undefined;
  for (const cell of cells) {
    const [one, two] = [usual.read(cell), other.read(cell)];
    if (Object.is(one, two)) continue;
    if (Number.isNaN(two)) onlyUsual ??= cell;
    else if (Number.isNaN(one)) onlyOther ??= cell;
    else differing ??= cell;
  }

  const isMixed = onlyUsual !== undefined && onlyOther !== undefined;
  const example = differing ?? (isMixed ? onlyOther : undefined);
  const likely = onlyOther === undefined ? usual : other;
  if (example === undefined) return { convention: likely };

  const answers = pair.map(({ name, label, read, spell }) => {
    const value = read(example);
    return { name, label: `${Number.isNaN(value) ? 'No data' : spell(value)} (${label})` };
  });
  const evidence = isMixed ? undefined : (onlyUsual ?? onlyOther);
  const convention = pair.find(({ name }) => name === chosen) ?? (evidence ? likely : undefined);
  return { convention, doubt: { example, answers, evidence } };
}
