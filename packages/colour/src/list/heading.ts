// The title and the row of headings above a table.
import { certainty, isColourName, LIKELY, NEVER, spanOf } from './pieces';
import { warn, type Reading } from './reading';
import { cellsOf, textOf, type Row } from './rows';

/** The heading of each column, in lower case. */
export type Headings = Map<number, string>;

export const NAME_HEADING = /\b(names?|labels?|series|category|title)\b/;
export const COLOUR_HEADING = /hex|colou?r|rgb|\b(code|value|fill|html|css|swatch)/;
export const OTHER_SPACE = /\b(hs[lvb]|cmyk|(ok)?l(ab|ch)|hcl|xyz|bgr)\b/;
export const CHANNEL_NAMES = [/^r(ed)?\b/, /^g(reen)?\b/, /^b(lue)?\b/];
export const ALPHA_NAME = /^(a|alpha|opacity)\b/;

const wordsOf = (row: Row): string => textOf(row).toLowerCase().replaceAll('_', ' ');

const namesChannels = (row: Row): boolean =>
  CHANNEL_NAMES.every((name) => row.some((field) => name.test(wordsOf([field]))));

function isKnownHeading(row: Row, next: Row): boolean {
  const words = wordsOf(row);
  const isOverNumbers = next.filter(({ kind }) => kind === 'number').length >= 3;
  if (namesChannels(row) && isOverNumbers) return true;
  if (row.some(isColourName) || row.filter(({ kind }) => kind === 'number').length >= 3)
    return false;
  return [NAME_HEADING, COLOUR_HEADING, OTHER_SPACE, /palette/].some((one) => one.test(words));
}

/** One unknown word may be a misspelt colour, but several that are no colours are a title. */
const isOtherHeading = (row: Row): boolean =>
  row.filter(({ kind }) => kind === 'word').length > 1 &&
  row.filter(({ kind }) => kind === 'number').length < 3 &&
  row.every((field) => certainty(field) === NEVER);

/** Parts the rows that hold colours from the title and headings above them. */
export function splitHeadings(reading: Reading, rows: Row[]): { headings: Headings; body: Row[] } {
  let count = 0;
  for (const [i, row] of rows.entries()) {
    const next = rows[i + 1];
    if (!next || row.some((field) => field.kind === 'broken' || certainty(field) >= LIKELY)) break;
    const isKnown = isKnownHeading(row, next);
    if (!isKnown && !isOtherHeading(row)) break;
    if (!isKnown)
      warn(reading, spanOf(row), 'colour-left-out', 'holds no colour, and is read as a heading.');
    count++;
    // Below a full row of headings, a row with no colour is one whose colour is missing.
    if (isKnown && cellsOf(row).length > 1 && row.every(({ column }) => column >= 0)) break;
  }
  const cells = cellsOf(rows[count - 1] ?? []);
  const headings: Headings = new Map(cells.map((cell) => [cell[0]?.column ?? 0, wordsOf(cell)]));
  return { headings, body: rows.slice(count) };
}

export const columnHeaded = (headings: Headings, pattern: RegExp): number | undefined =>
  [...headings].find(([, heading]) => pattern.test(heading))?.[0];
