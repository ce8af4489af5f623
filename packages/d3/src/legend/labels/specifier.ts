import { formatLocale, formatSpecifier } from 'd3-format';
import type { FormatLocaleDefinition, FormatSpecifier } from 'd3-format';
import { MINUS } from './numbers';
import { decimalsOf, digitsOf, exponentOf, type Rounded } from './rounding';

/** What d3-format needs to know of a locale, learnt from how Intl spells a long number. */
function defineLocale(locale: string): FormatLocaleDefinition {
  const formatter = new Intl.NumberFormat(locale);
  const parts = formatter.formatToParts(123456789012.5);
  const partOf = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
  const groups = parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value]);
  const [last = 3, others = 3] = groups.map(({ length }) => length).reverse();
  const percent = new Intl.NumberFormat(locale, { style: 'percent' }).format(1);
  return {
    decimal: partOf('decimal'),
    thousands: partOf('group'),
    grouping: [last, ...Array<number>(9).fill(others)],
    numerals: Array.from({ length: 10 }, (_, digit) => formatter.format(digit)),
    percent: /\s?[%٪]/.exec(percent)?.[0],
    currency: ['$', ''],
    minus: MINUS,
  };
}

function parse(format: string): FormatSpecifier {
  try {
    return formatSpecifier(format);
  } catch {
    throw new RangeError(
      `The format must be a function, or a d3-format string such as ",.1f" or ".0%"; got "${format}".`,
    );
  }
}

/** The precision at which a type of format states a value in full. */
function precisionFor(type: string, value: number): number {
  if (type === 'f') return decimalsOf(value);
  if (type === '%') return Math.max(0, decimalsOf(value) - 2);
  return type === 'e' ? digitsOf(value) - 1 : digitsOf(value);
}

/** The power of ten of the last digit that a d3-format string shows of a value, if it fixes one. */
export function lastPlaceOf(format: string, value: number): number | undefined {
  const { type, precision } = parse(format);
  if (type === 'd') return 0;
  if (precision === undefined) return undefined;
  if (type === 'f') return -precision;
  if (type === '%') return -precision - 2;
  return exponentOf(value) - precision + (type === 'e' ? 0 : 1);
}

/** Spells values by a d3-format string, whose precision is taken as the least to show. */
export function spellBySpecifier(values: Rounded[], format: string, locale: string): string[] {
  const specifier = parse(format);
  const { type, precision } = specifier;
  const isPlain = type === 'd' || (precision === undefined && ['', 'n', 'g'].includes(type));
  if (isPlain) specifier.type = 'f';
  const isMoney = specifier.symbol === '$' && specifier.type === 'f';
  if (type === 'n') specifier.comma = true;
  if (precision === undefined && type !== 'f' && type !== '%') specifier.trim = !isMoney;

  const needed = values.map(({ short }) => precisionFor(specifier.type, short));
  specifier.precision = Math.max(precision ?? 0, ...needed);
  // Money has two decimal places or none.
  if (isMoney && specifier.precision === 1 && precision !== 1) specifier.precision = 2;
  const spell = formatLocale(defineLocale(locale)).format(String(specifier));
  return values.map(({ exact }) => spell(exact));
}
