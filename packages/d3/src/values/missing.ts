/**
 * How spreadsheets, R, pandas, Stata and databases spell a missing number, in lower case.
 * @internal
 */
export const MISSING_SPELLINGS: readonly string[] = [
  ...['', 'na', 'n/a', 'n.a.', '#n/a', '<na>', 'nan', 'nat'],
  ...['null', 'none', 'undefined', '\\n', '-', '--', '–', '—', '.', '..'],
];
