import { digitsOf } from './rounding';

export const MINUS = '−';

/** No greater number is taken for a year. */
export const LAST_YEAR = 3000;

function chooseNotation(
  sizes: number[],
  compactFrom: number,
): Intl.NumberFormatOptions['notation'] {
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (least < 1e-6 || most >= 1e16) return 'scientific';
  const areRound = sizes.every((size) => digitsOf(size) <= 3);
  return areRound && most >= compactFrom && most < 1e15 ? 'compact' : 'standard';
}

/** Spells every digit of each number, all in one style. Round ones may be shortened, as in 20M. */
export function spellNumbers(values: number[], locale: string, compactFrom = 1e7): string[] {
  const sizes = values.filter((value) => value !== 0).map(Math.abs);
  const notation = chooseNotation(sizes, compactFrom);
  const formatter = new Intl.NumberFormat(locale, {
    notation,
    maximumSignificantDigits: 21,
    // Smaller numbers may all be years.
    useGrouping: notation === 'standard' && sizes.some((size) => size > LAST_YEAR),
  });

  const spellPart = ({ type, value }: Intl.NumberFormatPart): string => {
    if (type === 'minusSign' || type === 'exponentMinusSign') return MINUS;
    const isLowerCase = value === 'E' || (value === 'K' && locale.startsWith('en'));
    return isLowerCase ? value.toLowerCase() : value;
  };
  return values.map((value) =>
    value === 0
      ? new Intl.NumberFormat(locale).format(0)
      : formatter.formatToParts(value).map(spellPart).join(''),
  );
}
