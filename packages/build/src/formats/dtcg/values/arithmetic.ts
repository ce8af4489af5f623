// The maths that Tokens Studio allows in a value. It is not CSS's `calc()`: `1-0.2` needs no
// spaces, `^` is a power, and a percentage mixes with plain numbers as the fraction that it is.
import { LIMITS } from '@huewright/diagnostics';

const PIECE = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?%?|[a-z]+|\S/gi;

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['abs', Math.abs],
  ['ceil', Math.ceil],
  ['floor', Math.floor],
  ['max', Math.max],
  ['min', Math.min],
  ['pow', Math.pow],
  ['round', Math.round],
  ['roundTo', (value = NaN, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits],
  ['sqrt', Math.sqrt],
  ['calc', (value = NaN) => value],
]);

/** The value of a sum such as `0.1 * (2 + 50%)`, or nothing for other text. */
export function calculate(text: string): number | undefined {
  const pieces = text.match(PIECE) ?? [];
  let at = 0;
  let depth = 0;

  function take(mark: string): boolean {
    const isNext = pieces[at] === mark;
    if (isNext) at++;
    return isNext;
  }

  function readBrackets(apply: (...values: number[]) => number): number {
    const values = [readSum()];
    while (take(',')) values.push(readSum());
    return take(')') ? apply(...values) : NaN;
  }

  function readOperand(): number {
    if (take('('))
      return readBrackets((value = NaN, excess) => (excess === undefined ? value : NaN));
    const piece = pieces[at++] ?? '';
    const named = FUNCTIONS.get(piece);
    if (named) return take('(') ? readBrackets(named) : NaN;
    if (!/\d/.test(piece)) return NaN;
    return piece.endsWith('%') ? Number(piece.slice(0, -1)) / 100 : Number(piece);
  }

  function readPower(): number {
    if (++depth > LIMITS.depth) return NaN;
    let value: number;
    if (take('-')) value = -readPower();
    else if (take('+')) value = readPower();
    else {
      value = readOperand();
      if (take('^')) value **= readPower();
    }
    depth--;
    return value;
  }

  function readProduct(): number {
    let value = readPower();
    while (pieces[at] === '*' || pieces[at] === '/')
      value = pieces[at++] === '*' ? value * readPower() : value / readPower();
    return value;
  }

  function readSum(): number {
    let value = readProduct();
    while (pieces[at] === '+' || pieces[at] === '-')
      value = pieces[at++] === '+' ? value + readProduct() : value - readProduct();
    return value;
  }

  const value = readSum();
  return at === pieces.length && Number.isFinite(value) ? value : undefined;
}

const tidy = (value: number): number => Number(value.toFixed(10));

/** From here up, a result is no percentage of anything in a colour. */
const SURELY_A_NUMBER = 10;

/**
 * A sum as the number or percentage that it comes to. Other text comes back as it is. Beside a number,
 * a percentage may be what is scaled (`70% * 0.5` is 35%) or what scales (`200 * 50%` is 100), and
 * only the size of the result tells which. Where that leaves room for doubt, `doubt` is called.
 */
export function simplify(text: string, doubt: (message: string) => void): string {
  const value = /[-+*/^(]/.test(text) ? calculate(text) : undefined;
  if (value === undefined) return text;
  if (!text.includes('%')) return String(tidy(value));
  const size = Math.abs(tidy(value));
  const result = size < SURELY_A_NUMBER ? `${tidy(value * 100)}%` : String(tidy(value));
  const hasOnlyPercentages = !/[*/^]|\d(?![\d.%])/.test(text);
  const isScaledNumber = size >= SURELY_A_NUMBER && !/[+-]/.test(text);
  // `10 * 10%` comes to 100%, but few would scale a percentage by so much.
  const hasLargeFactor = /(?<![\d.]|\/\s*)[1-9]\d+(?![\d.]*%)/.test(text);
  if ((size > 1 || hasLargeFactor) && !hasOnlyPercentages && !isScaledNumber)
    doubt(
      `"${text}" mixes numbers and percentages, and is read as ${result}. Write it with one kind alone.`,
    );
  return result;
}
