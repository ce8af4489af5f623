// Which row names the columns.
import { max, mode } from 'd3';
import { isMissing, isNumber } from '../column/conventions';
import { isDate } from '../column/dates';
import type { Row } from './rows';
import { isFilled } from './separator';

export const SAMPLE_ROWS = 60;
const YEAR = /^(1[6-9]|2[01])\d\d$/;

export const isValue = (cell: string): boolean => isNumber(cell) || isDate(cell);
const countFilled = ({ cells }: Row): number => cells.filter(isFilled).length;

/** Columns are often named by a year or a date, so those count only above more of their kind. */
function holdsData({ cells }: Row, below: Row[]): boolean {
  return cells.some((cell, i) => {
    const column = below.map((row) => row.cells[i] ?? '').filter((other) => !isMissing(other));
    if (YEAR.test(cell)) return column.every((other) => YEAR.test(other));
    if (isDate(cell)) return column.some(isDate);
    return isNumber(cell) && column.some(isNumber);
  });
}

/** Of one column, the last row of text before the values start. */
function findLoneHeader(rows: Row[]): Row | undefined {
  const areValues = rows.map(({ cells: [cell = ''] }) => isValue(cell) || isMissing(cell));
  const first = areValues.indexOf(true);
  if (first < 0 || areValues.slice(first).filter(Boolean).length * 2 < rows.length - first)
    return rows[0];
  return rows[first - 1];
}

/** Nothing, where the first full row is already data. */
export function findHeader(allRows: Row[]): Row | undefined {
  const rows = allRows.slice(0, SAMPLE_ROWS).filter(({ cells }) => !cells[0]?.startsWith('# '));
  const widths = rows.map(({ cells }) => cells.length);
  if ((max(widths) ?? 0) < 2) return findLoneHeader(rows);

  const width = mode(widths.filter((length) => length > 1));
  const isFull = (row: Row): boolean =>
    row.cells.length >= width && (countFilled(row) > 1 || row.cells[0] === '');
  const at = rows.findIndex(isFull);
  const [above, full] = [rows[at - 1], rows[at]];
  if (!full || !holdsData(full, rows.slice(at + 1))) return full;
  // A header may be short of a name. A title is a single cell.
  return above && countFilled(above) > 1 ? above : undefined;
}
