import type { DateZone } from '../facts';

const DAY = 86_400_000;

/** Nothing unless some value is a date. Local, if that puts them all at midnight and UTC does not. */
export function zoneOf(values: readonly unknown[]): DateZone | undefined {
  const dates = values.filter((value) => value instanceof Date);
  if (dates.length === 0) return undefined;
  if (dates.every((date) => date.getTime() % DAY === 0)) return 'utc';
  return dates.every((date) => date.getHours() + date.getMinutes() === 0) ? 'local' : 'utc';
}
