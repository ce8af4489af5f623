import { max } from 'd3';
import { listOf, quote } from '../../shared/messages';
import { findHeader } from './header';
import { readRows, type Row } from './rows';
import { findSeparator, SEPARATORS, type Separator } from './separator';
import { findStrays, type Stray } from './strays';

const MOST_LISTED = 3;
// Excel's way of naming the separator.
const SEPARATOR_LINE = /^"?sep=([\t;|,])"?[\t;|,]*(?=[\r\n])/i;

/** What the user may set, where the reader has judged wrongly. */
export interface Layout {
  separator?: Separator;
  /** The number of the row of names, or 0 if there is none. */
  headerRow?: number;
  /** The numbers of stray rows to put back, or to leave out if they were kept. */
  overruled?: number[];
}

export interface Table extends Required<Omit<Layout, 'overruled'>> {
  /** Each is distinct. */
  names: string[];
  rows: Row[];
  /** The rows under the names that are not data, or may not be. */
  strays: Stray[];
  /** Whatever else was left out or assumed. */
  notes: string[];
}

function nameColumns(header: Row | undefined, width: number): string[] {
  const names = new Set<string>();
  for (let i = 0; i < width; i++) {
    const name = header?.cells[i]?.replace(/\s+/g, ' ') || `Column ${i + 1}`;
    let free = name;
    for (let count = 2; names.has(free); count++) free = `${name} (${count})`;
    names.add(free);
  }
  return [...names];
}

function describeLeftOut(rows: Row[]): string {
  const listed = rows
    .slice(0, MOST_LISTED)
    .map(({ number, cells }) => `row ${number} (${quote(cells.join(' ').trim())})`);
  if (rows.length > MOST_LISTED) listed.push(`${rows.length - MOST_LISTED} more`);
  return `Left out, above the names: ${listOf(listed)}.`;
}

/** A cell too many puts every later value of its row in the wrong column. */
function refuseWideRow({ number, cells }: Row, header: Row, separator: Separator): never {
  throw new Error(
    `Row ${number} has ${cells.length} cells, but row ${header.number} names ${header.cells.length} columns. Name every column, and put quotes around values that hold ${SEPARATORS[separator].toLowerCase()}.`,
  );
}

/** Reads CSV or TSV as spreadsheets save it. Throws where columns cannot be told apart safely. */
export function readTable(source: string, layout: Layout = {}): Table {
  const whole = source.replace(/^\ufeff+/, '');
  if (/^\s*(\{\s*"|\[\s*[{[]|<[?!a-z]+[\s>])/i.test(whole))
    throw new Error('This looks like JSON or markup. Give a table as CSV or TSV.');
  const named = SEPARATOR_LINE.exec(whole)?.[1] as Separator | undefined;
  const text = whole.replace(SEPARATOR_LINE, '');
  const separator = layout.separator ?? named ?? findSeparator(text);
  const all = readRows(text, separator);

  const { headerRow = findHeader(all)?.number ?? 0 } = layout;
  const header = all.find(({ number }) => number === headerRow);
  if (headerRow > 0 && !header) throw new Error(`Row ${headerRow} is empty, so it names nothing.`);
  const below = all.filter(({ number }) => number > headerRow);
  const width = header?.cells.length ?? max(below, ({ cells }) => cells.length) ?? 0;
  const strays = findStrays(below, header, width).map((stray) =>
    layout.overruled?.includes(stray.row.number) ? { ...stray, isKept: !stray.isKept } : stray,
  );
  const leftOut = new Set(strays.filter(({ isKept }) => !isKept).map(({ row }) => row));
  const rows = below.filter((row) => !leftOut.has(row));
  if (rows.length === 0) throw new Error('There are no rows of data here.');
  const wide = rows.find(({ cells }) => cells.length > width);
  if (header && wide) refuseWideRow(wide, header, separator);

  const above = all.filter(({ number }) => number < headerRow);
  const notes = above.length > 0 ? [describeLeftOut(above)] : [];
  if (!header) notes.push('No row names the columns, so they are numbered.');
  return { separator, headerRow, names: nameColumns(header, width), rows, strays, notes };
}
