// Tells a plain list from a table, and a table from names that stand above their colours.
import {
  certainty,
  isCapitalised,
  isColourName,
  isShortNumber,
  isSure,
  LIKELY,
  mayBeColour,
  SURELY,
} from './pieces';
import type { Token } from './pieces';
import { readPlainList } from './plain-list';
import { nameFrom, type Reading } from './reading';
import { cellsOf, splitAt, splitHeadings, textOf, toRow, toTable } from './rows';
import type { Field, Row, Table } from './rows';
import { areOneColour, readTable, warnOfNames } from './table';

const isWord = (field: Field): boolean => field.kind === 'word' && !isSure(field);
const isLabel = (field: Field): boolean =>
  isWord(field) && (isCapitalised(field) || !mayBeColour(field));
const countNumbers = (row: Row): number => row.filter(isShortNumber).length;

/** As R prints a named vector, and as a list is copied from a web page. */
function readNamesAbove(reading: Reading, { rows }: Table): boolean {
  const named: { name: Row; colour: Field }[] = [];
  for (let i = 0; i < rows.length; i += 2) {
    const [words = [], colours = []] = rows.slice(i, i + 2);
    const names = colours.length === 1 ? [words] : cellsOf(words);
    if (names.length !== colours.length || !colours.every(isSure) || !words.some(isWord))
      return false;
    if (words.some((field) => isSure(field) || field.kind === 'broken')) return false;
    if (countNumbers(words) >= 3 && colours.length === 1) return false;
    if (colours.length > 1 && areOneColour(colours)) return false;
    colours.forEach((colour, place) => named.push({ name: names[place] ?? [], colour }));
  }
  const hasLabels = named.some(
    ({ name, colour }) => name.some(isLabel) || (colour.quoted && !name[0]?.quoted),
  );
  if (named.length < 2 || !hasLabels) return false;
  for (const { name, colour } of named) reading.take(colour, nameFrom(textOf(name)));
  warnOfNames(
    reading,
    named.map(({ name }) => name),
  );
  return true;
}

/** A row with one colour of the surest kind, and something less sure beside it. */
function isLabelled(row: Row): boolean {
  const level = row.some((field) => certainty(field) === SURELY) ? SURELY : LIKELY;
  const colours = row.filter((field) => certainty(field) === level);
  if (colours.length === 0) return row.length > countNumbers(row) && countNumbers(row) > 0;
  const isRepeated = new Set(colours.map(({ text }) => text)).size > 1;
  return (colours.length < row.length || isRepeated) && areOneColour(colours);
}

function isTable({ rows, delimiter }: Table): boolean {
  const [first = []] = rows;
  if (rows.length === 1) {
    const isFromSheet = delimiter === '\t' && first.some(isLabel) && isLabelled(first);
    const hasName = first.some(isLabel) || (first.length === 4 && first.some(isColourName));
    return isFromSheet || (hasName && countNumbers(first) === 3 && !first.some(isSure));
  }
  if (rows.some((row) => countNumbers(row) > 3)) return true;
  const isByte = ({ kind, text }: Field): boolean => kind === 'number' && Number(text) <= 255;
  if (rows.every((row) => row.length === 3 && row.every(isByte))) return true;
  if (rows.some((row) => row.some(isLabel) && row.length > 1 && !row.every(mayBeColour)))
    return true;
  if (rows.some((row) => row.some(isLabel) && row.some(isSure))) return true;
  // Bare short hex such as "f00 123" looks like a label and a number.
  const labelled = rows.filter(
    (row) => isLabelled(row) && !row.every(({ text }) => /^[\da-f]{3}$/i.test(text)),
  );
  return labelled.length > (delimiter === '\t' ? 0 : 1);
}

/** `Navy #264653, Coral #e76f51` is a table whose rows end in commas. */
function unfold(line: Token[]): Token[][] {
  const parts = splitAt(line, ',;');
  const isPair = (row: Row): boolean => isLabelled(row) && row.some(isWord);
  return parts.length > 1 && parts.every((part) => isPair(toRow(part))) ? parts : [line];
}

export function readLines(reading: Reading, lines: Token[][], name?: string): void {
  const whole = toTable(lines.flatMap(unfold));
  if (readNamesAbove(reading, whole)) return;
  const { headings, body } = splitHeadings(reading, whole.rows);
  const table = { ...whole, rows: body };
  const hasColumns =
    headings.size > 1 &&
    (whole.delimiter ? true : body.some((row) => row.length > 1 && !row.every(isSure)));
  const isHeadedNumbers = headings.size > 0 && body.every((row) => countNumbers(row) >= 3);
  if (hasColumns || isHeadedNumbers || isTable(table)) readTable(reading, table, headings);
  else readPlainList(reading, body, name);
}
