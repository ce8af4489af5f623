// Tokens as rows and cells, and the title and headings that stand above them.
import { isAtom, isColourName, isNumber, isSure, mayBeColour, spanOf } from './pieces';
import type { Atom, Token } from './pieces';
import type { Reading } from './reading';

export interface Field extends Atom {
  /** The cell that it stands in, from 0. Where only spaces part the cells, from -1 at the right. */
  column: number;
  /** The separator before it, or a space. */
  after: string;
}

export type Row = Field[];

export interface Table {
  rows: Row[];
  /** What parts the cells, unless it is only space. */
  delimiter?: string;
}

/** A comma comes last, since it is also found inside the cells of other tables. */
const DELIMITERS = ['\t', '|', ';', ','];

export function splitAt(tokens: Token[], separators: string): Token[][] {
  let part: Token[] = [];
  const parts = [part];
  for (const token of tokens) {
    if (token.kind === 'separator' && separators.includes(token.text)) parts.push((part = []));
    else part.push(token);
  }
  return parts.filter((one) => one.some(isAtom));
}

export function toRow(line: Token[], delimiter?: string): Row {
  const row: Row = [];
  let column = delimiter ? 0 : -line.filter(isAtom).length;
  let after = ' ';
  for (const token of line) {
    if (isAtom(token)) row.push({ ...token, column: delimiter ? column : column++, after });
    else if (token.text === delimiter) column++;
    after = token.kind === 'separator' ? token.text : ' ';
  }
  return row;
}

/** The commas of `Navy 38, 70, 83` part no cells. */
const isNameAndTriple = (row: Row): boolean =>
  /^(word )+number number,number,$/.test(row.map(({ kind, after }) => kind + after).join(''));

export function toTable(lines: Token[][]): Table {
  const rows = lines.map((line) => toRow(line));
  const inner = rows.filter((row) => !isNameAndTriple(row)).flatMap((row) => row.slice(1));
  const delimiter = DELIMITERS.find((one) => inner.some(({ after }) => after === one));
  return { rows: lines.map((line) => toRow(line, delimiter)), delimiter };
}

/** A row's fields by column, from the left. */
export function cellsOf(row: Row): Row[] {
  const cells = new Map<number, Row>();
  for (const field of row) {
    const cell = cells.get(field.column);
    if (cell) cell.push(field);
    else cells.set(field.column, [field]);
  }
  return [...cells.values()];
}

export const textOf = (atoms: Atom[]): string => atoms.map(({ text }) => text).join(' ');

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
  const isOverNumbers = next.filter(isNumber).length >= 3;
  if (namesChannels(row) && isOverNumbers) return true;
  if (row.some(isColourName) || row.filter(isNumber).length >= 3) return false;
  return [NAME_HEADING, COLOUR_HEADING, OTHER_SPACE, /palette/].some((one) => one.test(words));
}

/** One unknown word may be a misspelt colour, but several that are no colours are a title. */
const isOtherHeading = (row: Row): boolean =>
  row.filter(({ kind }) => kind === 'word').length > 1 &&
  row.filter(isNumber).length < 3 &&
  !row.some(mayBeColour);

/** Parts the rows that hold colours from the title and headings above them. */
export function splitHeadings(reading: Reading, rows: Row[]): { headings: Headings; body: Row[] } {
  let count = 0;
  for (const [i, row] of rows.entries()) {
    const next = rows[i + 1];
    if (!next || row.some((field) => field.kind === 'broken' || isSure(field))) break;
    const isKnown = isKnownHeading(row, next);
    if (!isKnown && !isOtherHeading(row)) break;
    if (!isKnown)
      reading.report(spanOf(row), 'colour-left-out', 'holds no colour, and is read as a heading.');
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
