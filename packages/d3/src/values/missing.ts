/**
 * How spreadsheets, R, pandas, Stata and databases spell a missing number, in lower case.
 * @internal
 */
export const MISSING_SPELLINGS: readonly string[] = [
  ...['', 'na', 'n/a', 'n.a.', '#n/a', '<na>', 'nan', 'nat'],
  ...['null', 'none', 'undefined', '\\n', '-', '--', '–', '—', '.', '..'],
];

/** Missing in any column, even one of text: nothing, spaces alone, NaN or an invalid date. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value == null || Number.isNaN(value instanceof Date ? value.getTime() : value);
}
