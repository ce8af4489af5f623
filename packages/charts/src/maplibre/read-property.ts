export type Expression = unknown[];

/** Stands for a missing number, since an expression has no NaN. */
export const MISSING = -Number.MAX_VALUE;

const DAY = 86_400_000;
/** The days from 1 March of the year 0 to 1 January 1970. */
const EPOCH = 719_468;

const TEXT = ['var', 'text'];
const part = (start: number, end: number): Expression => ['slice', TEXT, start, end];
const digits = (start: number, end: number): Expression => ['to-number', part(start, end), 0];
const floorOf = (value: unknown, divisor: number): Expression => ['floor', ['/', value, divisor]];

/** Counts years from March, so that the leap day comes last. */
function daysSinceEpoch(): Expression {
  const month = digits(5, 7);
  const year = ['-', digits(0, 4), ['case', ['<=', month, 2], 1, 0]];
  const leapDays = ['+', ['-', floorOf(year, 4), floorOf(year, 100)], floorOf(year, 400)];
  const daysBeforeMonth = floorOf(['+', ['*', 153, ['%', ['+', month, 9], 12]], 2], 5);
  const daysInMonth = ['max', 0, ['-', digits(8, 10), 1]];
  return ['+', ['*', year, 365], leapDays, daysBeforeMonth, daysInMonth, -EPOCH];
}

function timeOfDay(): Expression {
  const length = ['length', TEXT];
  const sign = ['match', part(-6, -5), '+', 1, '-', -1, 0];
  const offsetSign = ['case', ['>', length, 16], sign, 0];
  const offsetMinutes = ['+', ['*', digits(-5, -3), 60], ['to-number', ['slice', TEXT, -2], 0]];
  const zoneLength = ['case', ['!=', offsetSign, 0], 6, ['in', 'Z', TEXT], 1, 0];
  const seconds = ['to-number', ['slice', TEXT, 17, ['-', length, zoneLength]], 0];
  const minutes = ['+', ['*', digits(11, 13), 60], digits(14, 16)];
  const utcMinutes = ['-', minutes, ['*', offsetSign, offsetMinutes]];
  return ['round', ['+', ['*', utcMinutes, 60_000], ['*', seconds, 1000]]];
}

/** MapLibre has no dates, so ISO 8601 text is turned into milliseconds by arithmetic. */
const readIsoDate = (): Expression => ['+', ['*', daysSinceEpoch(), DAY], timeOfDay()];

/** A property as a number, or `MISSING`. MapLibre alone would read null and blank text as zero. */
export function readQuantity(cell: Expression, isDate: boolean): Expression {
  const number = ['to-number', TEXT, MISSING];
  const isBlank = ['all', ['==', number, 0], ['!', ['in', '0', TEXT]]];
  const isIsoDate = ['all', ['==', part(4, 5), '-'], ['>', digits(5, 7), 0]];
  const dateCase = isDate ? [isIsoDate, readIsoDate()] : [];
  const isMissing = ['any', isBlank, ['==', TEXT, 'NaN']];
  return ['let', 'text', ['to-string', cell], ['case', ...dateCase, isMissing, MISSING, number]];
}
