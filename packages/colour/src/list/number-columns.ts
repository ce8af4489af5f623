// Which of a table's numbers are red, green and blue.
import { isOpaque } from './channels';
import { ALPHA_NAME, CHANNEL_NAMES, columnHeaded, OTHER_SPACE, type Headings } from './heading';
import { cellsOf, type Row } from './rows';

type ChannelFinder = (row: Row) => Row | undefined;

/** The numbers of a row, but for those that are part of a name such as "Blue 100". */
const numbersOf = (row: Row): Row =>
  cellsOf(row)
    .filter((cell) => cell.every(({ kind }) => kind === 'number'))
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

function isNumbered(rows: Row[]): boolean {
  const firsts = rows.map((row) => Number(numbersOf(row)[0]?.text));
  const [start] = firsts;
  return rows.length > 1 && (start === 0 || start === 1) && firsts.every((n, i) => n === start + i);
}

const isUnbroken = (numbers: Row): boolean =>
  numbers.every(({ column }, i) => column - (numbers[i - 1]?.column ?? column) <= 1);

/** Gives the function that picks a row's channels, which gives nothing where they are in doubt. */
export function createChannelFinder(headings: Headings, rows: Row[]): ChannelFinder {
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
