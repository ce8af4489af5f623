// Breaks as the user types them: in the way that the column is written, with semicolons between.
import { sort } from 'd3';
import { quote } from '../../shared/messages';
import { CONVENTIONS } from '../column/conventions';
import { spellDate } from '../column/dates';
import type { Column } from '../column/read-column';
import { splitList } from '../column/typed-list';

const MOST_BREAKS = 31;

/** For the option `thresholds`. Throws for what is not a value of the column's kind. */
export function readBreaks(typed: string, { kind, convention }: Column): (number | string)[] {
  const ways = CONVENTIONS[kind === 'dates' ? 'dates' : 'numbers'];
  const way = ways.find(({ name }) => name === convention) ?? ways[0];
  function read(item: string): number {
    if (kind === 'dates') return way.read(/^\d{4}$/.test(item) ? `${item}-01-01` : item);
    const value = way.read(item);
    // Beside decimal commas, 2.5 can still mean only one thing.
    return Number.isNaN(value) && /^-?\d*\.\d+$/.test(item) ? Number(item) : value;
  }
  const isValue = (item: string): boolean => !Number.isNaN(read(item));
  const items = splitList(typed, isValue);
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
