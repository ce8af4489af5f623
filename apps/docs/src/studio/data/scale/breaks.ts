// Breaks as the user types them: in the way that the column is written, with semicolons between.
import { max, pairs, sort } from 'd3';
import { quote } from '../../shared/messages';
import { CONVENTIONS } from '../column/conventions';
import { spellDate } from '../column/dates';
import type { Column } from '../column/read-column';
import { splitList } from '../column/typed-list';

const MOST_BREAKS = 31;

/** "100 200 300" is also one number. It is three if they rise, and the one is above every value. */
function splitRun(typed: string, column: Column): string[] | undefined {
  if (column.kind !== 'numbers' || !/^[1-9]\d*([ ,][1-9]\d*)+$/.test(typed)) return undefined;
  const items = typed.split(/[ ,]/);
  const most = max(column.values, (value) => value) ?? 0;
  const rise = pairs(items).every(([one, next]) => +one < +next);
  return items.length > 2 && rise && +items.join('') > most ? items : undefined;
}

/** For the option `thresholds`. Throws for what is not a value of the column's kind. */
export function readBreaks(typed: string, column: Column): (number | string)[] {
  const { kind, convention } = column;
  const hasSemicolons = typed.includes(';');
  const ways = CONVENTIONS[kind === 'dates' ? 'dates' : 'numbers'];
  const way = ways.find(({ name }) => name === convention) ?? ways[0];
  function read(item: string): number {
    if (kind === 'dates') return way.read(/^\d{4}$/.test(item) ? `${item}-01-01` : item);
    // "10-" is half of a range here, not an accountant's minus.
    if (item.endsWith('-')) return NaN;
    const value = way.read(item);
    // However the column is written, 2.5 can mean only one thing, and so can 2,5 between semicolons.
    const decimal = hasSemicolons ? /^-?\d*[.,]\d+$/ : /^-?\d*\.\d+$/;
    return Number.isNaN(value) && decimal.test(item) ? Number(item.replace(',', '.')) : value;
  }
  const isValue = (item: string): boolean => !Number.isNaN(read(item));
  const items = splitRun(typed, column) ?? splitList(typed, isValue);
  const unread = items.find((item) => !isValue(item));
  if (unread !== undefined)
    throw new Error(`${quote(unread)} is not a ${kind === 'dates' ? 'date' : 'number'}.`);
  if (items.length === 0 || items.length > MOST_BREAKS)
    throw new Error(`Give from 1 to ${MOST_BREAKS} breaks.`);
  const breaks = sort(new Set(items.map(read)));
  return kind === 'dates' ? breaks.map(spellDate) : breaks;
}

export function spellBreaks(breaks: number[], { kind, convention }: Column): string {
  const spell = (value: number): string =>
    kind === 'dates'
      ? spellDate(value)
      : `${value}`.replace('.', convention === 'comma' ? ',' : '.');
  return breaks.map(spell).join('; ');
}

/** How typed breaks were read, if not just as they stand: a slip may be why they were out of order. */
export function noteReading(typed: string, breaks: number[], column: Column): string {
  const spelt = spellBreaks(breaks, column);
  const bare = (text: string): string => text.replace(/\s|;$/g, '');
  return bare(spelt) === bare(typed) ? '' : `Read as ${spelt}.`;
}
