// Whether a last row is the sum of the others. Arithmetic needs no language, but it can be chance.
import { isMissing, readWithComma, readWithPoint } from '../column/conventions';
import { isValue, SAMPLE_ROWS } from './header';
import type { Row } from './rows';

// However coarse the rounding, a total is no further than this share from the sum.
const MOST_ERROR = 0.03;
const MOST_CHANCE = 0.05;
// One row is often the sum of two others by accident, as in 120, 80 and 200.
const TWO_ROWS_PENALTY = 20;

/** The step that the values seem rounded to: 0.1 for 1.5 and 20, and 100 for 1200 and 3400. */
function stepOf(values: number[]): number {
  const lastPlaceOf = (value: number): number => {
    const [digits = '', exponent] = Math.abs(value).toExponential().split('e');
    return Number(exponent) - (digits.replace('.', '').length - 1);
  };
  return 10 ** values.reduce((least, value) => Math.min(least, lastPlaceOf(value)), Infinity);
}

/** A rough chance that a real row would come this near the column's sum. Nothing if it is not near. */
function chanceOfSum(
  last: Row,
  others: Row[],
  column: number,
  read: (cell: string) => number,
): number | undefined {
  const total = read(last.cells[column] ?? '');
  if (!total) return undefined;
  const parts: number[] = [];
  let [sum, hasNegatives] = [0, false];
  for (const { cells } of others) {
    const part = read(cells[column] ?? '');
    if (!part) continue;
    parts.push(part);
    sum += part;
    hasNegatives ||= part < 0;
    // Most long columns pass their last value within a few rows, and need not be read to the end.
    if (parts.length > SAMPLE_ROWS && !hasNegatives && sum > 2 * total) return undefined;
  }
  if (parts.length < 2) return undefined;

  const step = stepOf([...parts, total]);
  const [error, size] = [Math.abs(total - sum), Math.abs(total)];
  // Errors of rounding mostly cancel, so they grow as the root of their number.
  const allowed = Math.max(step * Math.sqrt(parts.length + 1), size * 1e-9);
  if (error > Math.min(allowed, size * MOST_ERROR)) return undefined;
  // Among shares that make 100, a half is always the sum of the others.
  if (total === 50) return 1;
  const nearness = (2 * error + step) / size;
  return Math.min(1, parts.length === 2 ? nearness * TWO_ROWS_PENALTY : nearness / 4);
}

/** `perhaps` is for a row that adds up, but that could well be data. */
export function judgeTotal(last: Row, others: Row[]): 'surely' | 'perhaps' | undefined {
  const chances = last.cells.map(
    (_, i) =>
      chanceOfSum(last, others, i, readWithPoint) ?? chanceOfSum(last, others, i, readWithComma),
  );
  const found = chances.filter((chance) => chance !== undefined);
  if (found.length === 0) return undefined;

  // A total has no year, date or number of its own, and no label that another row has.
  const [label = ''] = last.cells;
  const isLabel = chances[0] === undefined && !isMissing(label);
  if (isLabel && (isValue(label) || others.some(({ cells }) => cells[0] === label)))
    return 'perhaps';
  // Each column that does not add up was another chance for an accident.
  const tries = last.cells.filter(isValue).length - found.length + 1;
  const chance = found.reduce((product, each) => product * each, tries);
  return chance <= MOST_CHANCE ? 'surely' : 'perhaps';
}
