import { dateBranches, TEXT, type Expression } from './read-date';

/** Stands for a missing number, since an expression has no NaN. */
export const MISSING = -Number.MAX_VALUE;

/** A property as a number, or `MISSING`. MapLibre alone would read null and blank text as zero. */
export function readQuantity(cell: Expression, isDate: boolean): Expression {
  const number = ['to-number', TEXT, MISSING];
  const isBlank = ['all', ['==', number, 0], ['!', ['in', '0', TEXT]]];
  const dates = isDate ? dateBranches() : [];
  return ['let', 'text', ['to-string', cell], ['case', ...dates, isBlank, MISSING, number]];
}
