import { mode } from 'd3';

/** In the order that settles a tie: a comma is the likeliest to stand inside a value. */
export const SEPARATORS = {
  '\t': 'Tabs',
  ';': 'Semicolons',
  '|': 'Bars',
  ',': 'Commas',
  '\0': 'None',
} as const;
export type Separator = keyof typeof SEPARATORS;

const NONE = '\0';
const SAMPLE_LENGTH = 65_536;
const QUOTED_CELL = /(?<=^|[\r\n\t;|,]) *"[^"]*(?:""[^"]*)*"/g;
const ONE_NUMBER = /^[^\p{L},;|\t]*\d[\d.' ]*(,\d+)*(\.\d+)?[^\p{L}\d,;|\t]*$/u;

export const isFilled = (cell: string): boolean => cell.trim() !== '';

/** The share of rows that a separator cuts into the usual number of cells, if that is 2 or more. */
function regularity(lines: string[], separator: Separator): number {
  const rows = lines.map((line) => line.split(separator));
  const widths = rows.filter((row) => row.some(isFilled)).map(({ length }) => length);
  const split = widths.filter((width) => width > 1);
  if (split.length * 3 <= widths.length) return 0;
  const usual = mode(split);
  return split.filter((width) => width === usual).length / widths.length;
}

/** "rate", "1,5", "2,25" is one column with decimal commas, though commas would cut it in two. */
function isColumnOfNumbers(lines: string[]): boolean {
  const first = lines.findIndex((line) => ONE_NUMBER.test(line));
  const header = lines[first - 1] ?? '';
  const withCommas = lines.slice(first).filter((line) => line.includes(','));
  return first >= 0 && !header.includes(',') && withCommas.every((line) => ONE_NUMBER.test(line));
}

export function findSeparator(text: string): Separator {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(QUOTED_CELL, 'text');
  const lines = sample.split(/[\r\n]+/).filter(isFilled);
  let [best, bestScore]: [Separator, number] = [NONE, 0];
  for (const separator of Object.keys(SEPARATORS) as Separator[]) {
    const score = regularity(lines, separator);
    if (score > bestScore) [best, bestScore] = [separator, score];
  }
  return best === ',' && isColumnOfNumbers(lines) ? NONE : best;
}
