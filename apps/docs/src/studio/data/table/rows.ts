import { dsvFormat } from 'd3-dsv';
import { isFilled, type Separator } from './separator';

export interface Row {
  /** Counted from 1, as a spreadsheet numbers it. */
  number: number;
  /** Trimmed, with no empty cells at the end. */
  cells: string[];
}

/**
 * d3-dsv knows a quoted cell only with nothing around its quotes, and takes a quote that is never
 * closed to run on over later rows. This trims the first, and refuses the second.
 */
function tidyQuotes(text: string, separator: Separator): string {
  const edge = `[\\r\\n${separator}]`;
  const quotedCell = new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*)(" *(?=$|${edge}))?`, 'g');
  return text.replace(quotedCell, (_, body: string, end: string | undefined, at: number) => {
    if (end) return `${body}"`;
    const line = text.slice(0, at).split(/\r\n?|\n/).length;
    throw new Error(
      `Line ${line}: a cell starts with a quotation mark and does not end with one. Close it, or choose another separator.`,
    );
  });
}

const WIDE_VALUE = /^[\s\d\uff05\uff0b-\uff1a]+$/;

/** A number typed on a Japanese or Chinese keyboard, such as ４．５, as 4.5. */
const withPlainWidths = (cell: string): string =>
  WIDE_VALUE.test(cell) ? cell.normalize('NFKC') : cell;

/** The rows that are not blank. */
export function readRows(text: string, separator: Separator): Row[] {
  return dsvFormat(separator)
    .parseRows(tidyQuotes(text, separator))
    .map((row, i) => {
      const filled = row.slice(0, row.findLastIndex(isFilled) + 1);
      return { number: i + 1, cells: filled.map((cell) => withPlainWidths(cell).trim()) };
    })
    .filter(({ cells }) => cells.length > 0);
}
