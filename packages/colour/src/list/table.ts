// A table with one colour in each row. Whatever else a row holds is its name, or other data.
import { toRgb } from '../convert';
import { isOpaque } from './channels';
import {
  certainty,
  isColourName,
  isNumber,
  isSure,
  LIKELY,
  mayBeColour,
  PERHAPS,
  spanOf,
  SURELY,
} from './pieces';
import type { Atom } from './pieces';
import { nameFrom, type Reading } from './reading';
import {
  ALPHA_NAME,
  cellsOf,
  CHANNEL_NAMES,
  COLOUR_HEADING,
  columnHeaded,
  NAME_HEADING,
  OTHER_SPACE,
  textOf,
} from './rows';
import type { Field, Headings, Row, Table } from './rows';

/** HSL in whole numbers can be this far from the hex that it stands beside. */
const ROUNDING = 0.016;
/** A line that starts as an item of a numbered list does. */
const LIST_MARK = /^[ \t]*\d+[.):]\s/m;

export function areOneColour(atoms: Atom[]): boolean {
  const [first, ...others] = atoms.map(({ text }) => toRgb(text));
  const channels = ['r', 'g', 'b'] as const;
  return others.every(
    (other) => first && channels.every((one) => Math.abs(other[one] - first[one]) <= ROUNDING),
  );
}

export function warnOfNames(reading: Reading, names: Row[]): void {
  const colours = names.flatMap((name) => (name.length === 1 ? name : [])).filter(mayBeColour);
  const [first] = colours;
  if (first && colours.length * 2 >= names.length)
    reading.report(
      first,
      'colour-assumed',
      'and the words like it are read as names, not colours.',
    );
}

/** The fields that fill a cell alone, under a heading that a colour could stand under. */
function unmarkedFields(row: Row, headings: Headings): Row {
  const isForColours = (heading = ''): boolean =>
    COLOUR_HEADING.test(heading) && !NAME_HEADING.test(heading);
  const isHeaded = [...headings.values()].some(isForColours) && headings.size > 1;
  return cellsOf(row)
    .flatMap((cell) => (cell.length === 1 ? cell : []))
    .filter((field) => {
      const heading = headings.get(field.column);
      if (isHeaded) return isForColours(heading);
      // "Orange, 12" is a count of fruit.
      const leadsNumbers = field === row[0] && row.slice(1).every(isNumber);
      return !(isColourName(field) && (leadsNumbers || NAME_HEADING.test(heading ?? '')));
    });
}

/** Gives the function that picks the fields which could be a row's colour. */
function createFieldFinder({ rows, delimiter }: Table, headings: Headings): (row: Row) => Row {
  const candidates = (row: Row, level: number): Row =>
    (level === SURELY ? row : unmarkedFields(row, headings)).filter(
      (field) => certainty(field) === level,
    );
  const level = [SURELY, LIKELY].find((one) => rows.some((row) => candidates(row, one).length > 0));
  const surest = rows.flatMap((row) => candidates(row, level ?? PERHAPS));
  const columns = new Set(surest.map(({ column }) => column));

  return (row) => {
    const own = level ? candidates(row, level) : [];
    if (own.length > 0) return own;
    // With only spaces to go by, the "blue" of "dark blue" would pass for a cell.
    const words = row.filter(({ kind }) => kind === 'word');
    const isClear = delimiter || headings.size > 1 || (words.length <= 1 && row.length === 2);
    const fits = (field: Field): boolean =>
      mayBeColour(field) || (level === LIKELY && /^(\d)\1\1$/.test(field.text));
    if (!isClear) return [];
    return unmarkedFields(row, headings).filter((one) => columns.has(one.column) && fits(one));
  };
}

/** Picks the numbers of a row that are red, green and blue. */
type ChannelFinder = (row: Row) => Row | undefined;

/** The numbers of a row, but for those that are part of a name such as "Blue 100". */
const numbersOf = (row: Row): Row =>
  cellsOf(row)
    .filter((cell) => cell.every(isNumber))
    .flat();

function byHeadings(headings: Headings): ChannelFinder | undefined {
  const columns = CHANNEL_NAMES.map((name) => columnHeaded(headings, name));
  if (columns.includes(undefined)) return;
  // In R, G, B, L, a, b the "a" is no alpha.
  const alpha = columnHeaded(headings, ALPHA_NAME);
  if (alpha !== undefined && headings.get(alpha - 1) !== 'l') columns.push(alpha);
  return (row) => {
    const numbers = numbersOf(row);
    const channels = columns.flatMap((one) => numbers.filter(({ column }) => column === one));
    return channels.length === columns.length ? channels : undefined;
  };
}

function countsUp(fields: (Field | undefined)[]): boolean {
  const numbers = fields.map((field) => Number(field?.text));
  const [start] = numbers;
  return (start === 0 || start === 1) && numbers.every((n, i) => n === start + i);
}

const isNumbered = (rows: Row[]): boolean =>
  rows.length > 1 && countsUp(rows.map((row) => numbersOf(row)[0]));

const isUnbroken = (numbers: Row): boolean =>
  numbers.every(({ column }, i) => column - (numbers[i - 1]?.column ?? column) <= 1);

/** The finder gives nothing for a row whose channels are in doubt. */
function createChannelFinder(headings: Headings, rows: Row[]): ChannelFinder {
  const headed = byHeadings(headings);
  if (headed) return headed;

  const rgbColumn = columnHeaded(headings, /rgb/);
  const namesOthers = headings.size >= 3 || columnHeaded(headings, OTHER_SPACE) !== undefined;
  const isOverNumbers = rows.some((row) =>
    numbersOf(row).some(({ column }) => headings.has(column)),
  );
  const hasIndex = isNumbered(rows) && rows.some((row) => numbersOf(row).length > 3);
  return (row) => {
    const all = numbersOf(row);
    const underRgb = all.filter(({ column }) => column === rgbColumn);
    if (underRgb.length === 3) return underRgb;
    if (rgbColumn === undefined && namesOthers && isOverNumbers) return;
    const numbers = hasIndex ? all.slice(1) : all;
    const alpha = numbers[3];
    const isWhole = numbers.length === 3 || (numbers.length === 4 && alpha && isOpaque(alpha));
    return isWhole && isUnbroken(numbers) ? numbers : undefined;
  };
}

function nameOf(
  row: Row,
  used: Row,
  { delimiter }: Table,
  headings: Headings,
  hasIndex: boolean,
): Row {
  const rest = row.filter((field) => !used.includes(field) && field.kind !== 'colour');
  const column = columnHeaded(headings, NAME_HEADING);
  if (delimiter && column !== undefined) return rest.filter((field) => field.column === column);
  const cells = delimiter ? cellsOf(rest) : [rest];
  const cell = cells.find((one) => one.some(({ kind }) => kind === 'word')) ?? [];
  const firstWord = cell.findIndex(({ kind }) => kind === 'word');
  // One number may open a name, as in "25 to 34". An index or a run of channels does not.
  const isIndex = hasIndex && cell[0] === row[0];
  return firstWord === 1 && !isIndex ? cell : cell.slice(firstWord);
}

/** The words of a cell with the punctuation between them. */
function asWritten({ source }: Reading, cell: Row): string {
  if (cell.some(({ quoted }) => quoted)) return textOf(cell);
  const { start, end } = spanOf(cell);
  const text = source.slice(start, end);
  return text.includes('(') && source[end] === ')' ? `${text})` : text;
}

export function readTable(reading: Reading, table: Table, headings: Headings): void {
  const findFields = createFieldFinder(table, headings);
  const findChannels = createChannelFinder(headings, table.rows);
  const alphaColumn = columnHeaded(headings, ALPHA_NAME);
  const isOfNumbers = table.rows.some((row) => findChannels(row));
  const hasIndex = countsUp(table.rows.map((row) => row[0])) || LIST_MARK.test(reading.source);
  const names: Row[] = [];

  for (const row of table.rows) {
    const broken = row.filter(({ kind }) => kind === 'broken');
    for (const field of broken) reading.refuseAtom(field);
    if (broken.length > 0) continue;

    const fields = findFields(row);
    const hasNumbers = row.filter(isNumber).length >= (isOfNumbers ? 1 : 3);
    const hasSure = fields.some(isSure);
    // "Navy" beside three numbers is their name, even where the numbers cannot be read.
    const value = hasNumbers && !hasSure ? findChannels(row) : fields[0];
    if (!value && hasNumbers) {
      const says = 'is not plainly red, green and blue. Head the columns R, G and B, or use hex.';
      reading.report(spanOf(row), 'ambiguous-colour', says);
    } else if (!value) reading.report(spanOf(row), 'missing-colour', 'is a row with no colour.');
    else if (!Array.isArray(value) && !areOneColour(fields))
      reading.report(spanOf(row), 'ambiguous-colour', 'has several colours. Give one column.');
    else {
      const used = Array.isArray(value) ? value : fields;
      const name = nameOf(row, used, table, headings, hasIndex);
      names.push(name);
      reading.take(value, nameFrom(table.delimiter ? asWritten(reading, name) : textOf(name)));
      const alpha = row.find((field) => field.column === alphaColumn && !used.includes(field));
      const says = 'is an opacity in its own column, and is not used.';
      if (alpha && !isOpaque(alpha)) reading.report(alpha, 'colour-left-out', says);
    }
  }
  if (headings.size < 2) warnOfNames(reading, names);
}
