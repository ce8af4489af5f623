// Numbers as spreadsheets print them: "1.234,5 €", "(1,200)", "12%", "−3", "1 234".

const UNIT = /[%‰\p{Sc}]/gu;
const SIGNED = /^([-+−–])?(.*?)(-)?$/;

/** Digits may be grouped in threes, or in twos before the last three as they are in India. */
function patternFor(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:(?:${group}\\d{3})+|(?:${group}\\d\\d)+${group}\\d{3})`;
  return new RegExp(`^(${grouped}|\\d*)(?:${decimal}(\\d*))?(e[-+]?\\d+)?$`, 'i');
}

function createReader(pattern: RegExp): (cell: string) => number {
  return (cell) => {
    const bare = cell.replace(UNIT, '').trim();
    const inBrackets = /^\((.*)\)$/.exec(bare)?.[1];
    const [, sign = '', digits = '', lastSign = ''] = SIGNED.exec(inBrackets ?? bare) ?? [];
    const [, whole = '', fraction = '', exponent = ''] = pattern.exec(digits.trim()) ?? [];
    const minuses = [inBrackets, sign.replace('+', ''), lastSign].filter(Boolean).length;
    if ((whole === '' && fraction === '') || minuses > 1) return NaN;
    const size = Number(`${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
    if (!Number.isFinite(size)) return NaN;
    return minuses > 0 ? 0 - size : size;
  };
}

/** Each gives NaN for what is not a number in its way of writing. */
export const readWithPoint = createReader(patternFor('\\.', "[,\\s'’]"));
export const readWithComma = createReader(patternFor(',', "[.\\s'’]"));

export const isNumber = (cell: string): boolean =>
  !Number.isNaN(readWithPoint(cell)) || !Number.isNaN(readWithComma(cell));

/** The percent or currency sign of a cell, if it has one. */
export const unitOf = (cell: string): string => cell.match(UNIT)?.join('') ?? '';
