import { isAtom, type Atom, type Token } from './pieces';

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
