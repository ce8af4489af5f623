// The rows under the names that are not data: units, the names again, a total, and notes.
import { max, range } from 'd3';
import { isMark, isMissing } from '../column/conventions';
import { isValue, SAMPLE_ROWS } from './header';
import type { Row } from './rows';
import { isFilled } from './separator';
import { judgeTotal } from './total';

// The words catch a total that is no sum, such as the rate for a whole country.
const TOTAL =
  /^((grand|sub) ?)?(total[est]?|totaal|sum|summ[ae]|(ins)?gesamt|ensemble|razem|ogółem|celkem|összesen|yhteensä|i alt|toplam|итого|всего|合計|合计|总计|總計|합계)\s*:?$/iu;
// Each of these is also a political party.
const DOUBTFUL_TOTAL = /^(ensemble|razem)$/i;
const SOURCE =
  /^(sources?|notes?|quellen?|fuentes?|font[ei]s?|bron|källa|kilde|lähde|źródło|zdroj|kaynak|источник|出典|来源)\s*([:：]|$)/iu;
const NOTE =
  /^(#|\*|©|```|[¹²³†※]|\(?\d\) |(sources?|notes?|data|generated|exported|last updated)\b)/i;
const FOOTNOTE = /^(\*+|[¹²³†※]|\(?\d\)|\[\d\]|\d\.) ?\p{L}/u;
// "Stand: 2024" or "資料：総務省", in any language.
const CAPTION = /^\p{L}[\p{L}\p{M} .'’]{0,30}(:\s|:$|：)/u;
const RULE = /^[-=_]*$/;
const SHORTEST_SENTENCE = 30;

export interface Stray {
  row: Row;
  /** What it was taken for, such as "a total". */
  reason: string;
  /** A row stays in the data if the evidence is thin, or if the user puts it back. */
  isKept: boolean;
}

type RowTest = (row: Row) => boolean;

const labelOf = ({ cells }: Row): string => cells.find(isFilled) ?? '';

/** The rows that show what data looks like. Notes can fill the second half of a short table. */
const sampleOf = (rows: Row[]): Row[] =>
  rows.slice(0, Math.min(SAMPLE_ROWS, Math.ceil(rows.length / 2)));

/** Only a value in a column of values counts, so the number of a footnote does not. */
function createValueTest(sample: Row[], width: number): RowTest {
  const columns = range(width).filter((i) => sample.some(({ cells }) => isValue(cells[i] ?? '')));
  return ({ cells }) => columns.some((i) => isValue(cells[i] ?? ''));
}

/** Whether a row says something after its label, as "p; provisional" does and "Malta; :" does not. */
const hasWords = ({ cells }: Row): boolean =>
  cells.slice(1).some((cell) => !isMissing(cell) && !isMark(cell));

/** Under the header, a row such as "mm, °C" has words over columns of values, and no value. */
function holdsUnits({ cells }: Row, below: Row[]): boolean {
  if (cells.some(isValue) || below.length < 2) return false;
  const overValues = cells.filter((cell, i) => {
    const column = below.map((row) => row.cells[i] ?? '').filter((other) => !isMissing(other));
    return !isMissing(cell) && column.length > 0 && column.every(isValue);
  });
  return overValues.length > (cells[0] === '' ? 0 : 1);
}

/** Where the notes under a table start. With no sign of a note, a short row is data with blanks. */
function findFooter(rows: Row[], width: number, hasValue: RowTest): number {
  const sample = sampleOf(rows);
  const tableHasValues = sample.some(hasValue);
  const labels = sample.map(labelOf);
  const longest = max(labels, ({ length }) => length) ?? 0;
  const isUnlikeData = (form: RegExp, row: Row): boolean =>
    form.test(labelOf(row)) && !labels.some((label) => form.test(label));
  const isAlone = (row: Row): boolean => width > 1 && row.cells.length === 1;

  function isCaption(row: Row): boolean {
    // The commas in "Source: ONS, 2024" cut it into cells, which may look like values.
    if (isUnlikeData(SOURCE, row) && /[:：]/.test(labelOf(row))) return true;
    if (hasValue(row)) return false;
    // In a table of words alone, "Mission: Impossible" is a row like any other.
    if (!tableHasValues && !isAlone(row)) return false;
    return isUnlikeData(CAPTION, row) || isUnlikeData(SOURCE, row);
  }
  const mayBeNote = (row: Row): boolean =>
    isAlone(row) ||
    isCaption(row) ||
    isUnlikeData(FOOTNOTE, row) ||
    (tableHasValues && !hasValue(row) && hasWords(row));
  const end = rows.findLastIndex((row) => !mayBeNote(row));

  const start = rows.findIndex((row, i) => {
    if (i <= end) return false;
    if (isCaption(row)) return true;
    // Such a row may go on with the notes, but "1. FC Köln; 45" and "Data; none yet" start none.
    if (!isAlone(row) && (hasValue(row) || !isMark(labelOf(row)))) return false;
    const followsGap = row.number > (rows[i - 1]?.number ?? Infinity) + 1;
    const isSentence = labelOf(row).length > Math.max(SHORTEST_SENTENCE, 3 * longest);
    return followsGap || isSentence || NOTE.test(labelOf(row));
  });
  return start < 0 ? rows.length : start;
}

const isNamedTotal = (row: Row): boolean => TOTAL.test(labelOf(row));

/** The last row with a value, if it is a total, and whatever follows a total. */
function findLastTotal(rows: Row[], hasValue: RowTest): Stray[] {
  const lastWithValue = rows.findLastIndex(hasValue);
  const at = lastWithValue < 0 ? rows.length - 1 : lastWithValue;
  const [row, after] = [rows[at], rows.slice(at + 1)];
  if (!row || at === 0) return [];
  const isNamed = isNamedTotal(row);
  const sum = judgeTotal(row, rows.slice(0, at));
  if (!isNamed && !sum) return [];
  const reason = isNamed ? 'a total' : 'a total, since it is the sum of the rows above';
  const isSure = isNamed ? sum || !DOUBTFUL_TOTAL.test(labelOf(row)) : sum === 'surely';
  if (!isSure) return [{ row, reason, isKept: true }];
  const notes = after.filter((note) => note.cells.length === 1 || hasWords(note));
  return [
    { row, reason, isKept: false },
    ...notes.map((note) => ({ row: note, reason: 'a note', isKept: false })),
  ];
}

/** Higher up, a row is left out only if it is the one row called a total, and also adds up. */
function findOtherTotals(rows: Row[], hasValue: RowTest): Stray[] {
  const named = rows.filter((row) => isNamedTotal(row) && hasValue(row));
  const [first, ...rest] = rows;
  if (first && named.length === 0 && judgeTotal(first, rest) === 'surely')
    return [{ row: first, reason: 'a total, since it is the sum of the rows below', isKept: true }];
  const addsUp = (row: Row): boolean =>
    judgeTotal(row, row === first ? rest : rows.slice(0, rows.indexOf(row))) !== undefined;
  return named.map((row) => ({ row, reason: 'a total', isKept: named.length > 1 || !addsUp(row) }));
}

/** In the order of the table. */
export function findStrays(rows: Row[], header: Row | undefined, width: number): Stray[] {
  const start = header || width < 2 ? 0 : rows.findIndex(({ cells }) => cells.length > 1);
  const hasValue = createValueTest(sampleOf(rows), width);
  const footer = findFooter(rows, width, hasValue);
  const names = header?.cells.join();

  function reasonFor(row: Row, i: number): string | undefined {
    if (i < start) return 'a title';
    if (i >= footer || labelOf(row).startsWith('# ')) return 'a source or a note';
    if (i === 0 && header && holdsUnits(row, rows.slice(1, SAMPLE_ROWS))) return 'units';
    if (width < 2) return undefined;
    if (row.cells[0] === header?.cells[0] && row.cells.join() === names) return 'the names again';
    return row.cells.every((cell) => RULE.test(cell)) ? 'a ruled line' : undefined;
  }

  const strays: Stray[] = [];
  const data: Row[] = [];
  for (const [i, row] of rows.entries()) {
    const reason = reasonFor(row, i);
    if (reason) strays.push({ row, reason, isKept: false });
    else data.push(row);
  }
  const last = findLastTotal(data, hasValue);
  const above = last[0] ? data.slice(0, data.indexOf(last[0].row)) : data;
  return [...strays, ...last, ...findOtherTotals(above, hasValue)].sort(
    (a, b) => a.row.number - b.row.number,
  );
}
