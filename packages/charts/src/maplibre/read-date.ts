// MapLibre has no dates, so the text that a scale would read is turned into milliseconds by sums.

export type Expression = unknown[];

/** The text to read, which the caller binds. */
export const TEXT = ['var', 'text'];

const DAY = 86_400_000;
/** The days from 1 March of the year 0 to 1 January 1970. */
const EPOCH = 719_468;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const part = (...ends: number[]): Expression => ['slice', TEXT, ...ends];
const digits = (...ends: number[]): Expression => ['to-number', part(...ends), 0];
const floorOf = (value: unknown, divisor: number): Expression => ['floor', ['/', value, divisor]];

/** Counts years from March, so that the leap day comes last. */
function startOfDay(fullYear: Expression, month: Expression, day: Expression): Expression {
  const year = ['-', fullYear, ['case', ['<=', month, 2], 1, 0]];
  const leapDays = ['+', ['-', floorOf(year, 4), floorOf(year, 100)], floorOf(year, 400)];
  const daysBeforeMonth = floorOf(['+', ['*', 153, ['%', ['+', month, 9], 12]], 2], 5);
  const daysInMonth = ['max', 0, ['-', day, 1]];
  return ['*', DAY, ['+', ['*', year, 365], leapDays, daysBeforeMonth, daysInMonth, -EPOCH]];
}

function timeOfDay(): Expression {
  const [zone, zoneText] = [
    ['var', 'zone'],
    ['var', 'zoneText'],
  ];
  const zoneStarts = ['+', '-', 'Z', 'U'].map((mark) => [
    'index-of',
    mark,
    ['concat', TEXT, mark],
    16,
  ]);
  const offsetHours = ['to-number', ['slice', zoneText, 1, 3], 0];
  const hasMinutes = ['>', ['length', zoneText], 4];
  const offsetMinutes = ['case', hasMinutes, ['to-number', ['slice', zoneText, -2], 0], 0];
  const offsetSign = ['match', ['slice', zoneText, 0, 1], '+', 1, '-', -1, 0];
  const offset = ['*', offsetSign, ['+', ['*', offsetHours, 60], offsetMinutes]];
  const minutes = ['-', ['+', ['*', digits(11, 13), 60], digits(14, 16)], offset];
  const seconds = ['to-number', ['slice', TEXT, 17, zone], 0];
  const time = ['round', ['+', ['*', minutes, 60_000], ['*', seconds, 1000]]];
  const withZone = ['let', 'zoneText', ['slice', TEXT, zone], time];
  return [
    'case',
    ['<', ['length', TEXT], 16],
    0,
    ['let', 'zone', ['min', ...zoneStarts], withZone],
  ];
}

/** Branches of a `case`, for `2020-01-31` with or without a time, `Jan 31, 2020` and `31 Jan 2020`. */
export function dateBranches(): Expression[] {
  const isYearFirst = [
    'all',
    ['>', digits(0, 4), 0],
    ['match', part(4, 5), ['-', '/'], true, false],
  ];
  const yearFirst = ['+', startOfDay(digits(0, 4), digits(5, 7), digits(8, 10)), timeOfDay()];

  const names = MONTHS.flatMap((name, i) => [['in', name, ['downcase', TEXT]], i + 1]);
  const month = ['case', ...names, 0];
  const hasNamedMonth = ['all', ['>', digits(-4), 0], ['>', month, 0]];
  const dayAfter = ['case', ['in', ',', TEXT], digits(-8, -6), digits(-7, -5)];
  const day = ['to-number', part(0, 2), part(0, 1), dayAfter];
  const named = ['let', 'month', month, startOfDay(digits(-4), ['var', 'month'], day)];
  return [isYearFirst, yearFirst, hasNamedMonth, named];
}
