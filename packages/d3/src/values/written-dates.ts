import { readIsoDate, startOfDay } from './dates';

const NAMED_MONTH = /^(?:(\d\d?)[ -])?([a-z]{3,9})\.?[ -](?:(\d\d?),? )?(\d{4})$/i;
const MONTHS =
  'january february march april may june july august september october november december';

/** Milliseconds for an ISO date, `Jan 31, 2020`, `31 January 2020` or `Jan 2020`. Otherwise NaN. */
export function readWrittenDate(text: string): number {
  const [, dayBefore, name, dayAfter, year] = NAMED_MONTH.exec(text) ?? [];
  if (!name) return readIsoDate(text);
  const index = MONTHS.split(' ').findIndex((month) => month.startsWith(name.toLowerCase()));
  return startOfDay(Number(year), index + 1, Number(dayBefore ?? dayAfter ?? 1));
}
