// calc() and the other maths functions of CSS Values 4, section 10.
import { DEGREES_IN, toDegrees } from '@huewright/tokens';
import { clamp } from '../ranges';
import { splitAt, textOf, type Call, type Term } from './syntax';

/** A number, a percentage or an angle in degrees. */
interface Quantity {
  value: number;
  unit: '' | '%' | 'deg';
}

interface MathsFunction {
  /** The fewest and the most arguments. */
  count: [number, number];
  run(...values: number[]): number;
  /** Default: any unit, so long as all the arguments share it. */
  takes?: 'number' | 'angle';
  /** Default: the unit of the arguments. */
  gives?: 'number' | 'angle';
}

const inSteps = (round: (value: number) => number): MathsFunction => ({
  count: [1, 2],
  run: (value, step = 1) => round(value / Math.abs(step)) * Math.abs(step),
});

// Made by a call that is marked pure, so that a bundle which works out no colour can drop it.
const createFunctions = (): Record<string, MathsFunction> => ({
  '': { count: [1, 1], run: (value) => value },
  calc: { count: [1, 1], run: (value) => value },
  min: { count: [1, 100], run: Math.min },
  max: { count: [1, 100], run: Math.max },
  clamp: { count: [3, 3], run: (least, value, most) => Math.max(least, Math.min(value, most)) },
  round: inSteps(Math.round),
  'round nearest': inSteps(Math.round),
  'round up': inSteps(Math.ceil),
  'round down': inSteps(Math.floor),
  'round to-zero': inSteps(Math.trunc),
  mod: { count: [2, 2], run: (a, b) => a - b * Math.floor(a / b) },
  rem: { count: [2, 2], run: (a, b) => a % b },
  abs: { count: [1, 1], run: Math.abs },
  hypot: { count: [1, 100], run: Math.hypot },
  sign: { count: [1, 1], run: Math.sign, gives: 'number' },
  pow: { count: [2, 2], run: Math.pow, takes: 'number' },
  sqrt: { count: [1, 1], run: Math.sqrt, takes: 'number' },
  exp: { count: [1, 1], run: Math.exp, takes: 'number' },
  log: { count: [1, 2], run: (a, base = Math.E) => Math.log(a) / Math.log(base), takes: 'number' },
  sin: { count: [1, 1], run: Math.sin, takes: 'angle', gives: 'number' },
  cos: { count: [1, 1], run: Math.cos, takes: 'angle', gives: 'number' },
  tan: { count: [1, 1], run: Math.tan, takes: 'angle', gives: 'number' },
  asin: { count: [1, 1], run: Math.asin, takes: 'number', gives: 'angle' },
  acos: { count: [1, 1], run: Math.acos, takes: 'number', gives: 'angle' },
  atan: { count: [1, 1], run: Math.atan, takes: 'number', gives: 'angle' },
  atan2: { count: [2, 2], run: Math.atan2, gives: 'angle' },
});
const FUNCTIONS = /* @__PURE__ */ createFunctions();

/** Returns nothing for an unknown function, or for arguments that it does not take. */
function applyFunction(name: string, args: Quantity[]): Quantity | undefined {
  const chosen = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
  const unit = args[0]?.unit;
  if (!chosen || unit === undefined || args.some((one) => one.unit !== unit)) return undefined;
  const { count, run, takes, gives } = chosen;
  if (args.length < count[0] || args.length > count[1]) return undefined;
  if ((takes === 'number' && unit !== '') || (takes === 'angle' && unit === '%')) return undefined;

  const scale = takes === 'angle' && unit === 'deg' ? DEGREES_IN.rad : 1;
  const value = run(...args.map((one) => one.value / scale));
  if (gives === 'angle') return { value: value * DEGREES_IN.rad, unit: 'deg' };
  return { value, unit: gives === 'number' ? '' : unit };
}

/** The numbers that words stand for, such as the `l`, `c` and `h` of a relative colour. */
type Keywords = ReadonlyMap<string, number>;

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);
const ROUNDINGS = ['nearest', 'up', 'down', 'to-zero'];
// CSS brings infinity down to the largest number that it can hold.
const LARGEST = 3.4e38;

function operate(a: Quantity, mark: string | undefined, b: Quantity): Quantity | undefined {
  const isAlike = a.unit === b.unit;
  if (mark === '+' && isAlike) return { value: a.value + b.value, unit: a.unit };
  if (mark === '-' && isAlike) return { value: a.value - b.value, unit: a.unit };
  if (mark === '*' && !(a.unit && b.unit))
    return { value: a.value * b.value, unit: a.unit || b.unit };
  if (mark === '/' && (isAlike || !b.unit))
    return { value: a.value / b.value, unit: isAlike ? '' : a.unit };
  return undefined;
}

/** Works through `a * b + c`, keeping the product that is under way apart from the sum so far. */
function calculateSum([first, ...rest]: Term[], keywords: Keywords): Quantity | undefined {
  let product = calculateTerm(first, keywords);
  let sum: Quantity | undefined;
  let sign = '+';
  const addProduct = (): Quantity | undefined =>
    product && operate(sum ?? { ...product, value: 0 }, sign, product);

  for (let i = 0; i < rest.length; i += 2) {
    const mark = rest[i]?.kind === 'mark' ? textOf(rest[i]) : undefined;
    const next = calculateTerm(rest[i + 1], keywords);
    if (!product || !next) return undefined;
    if (mark === '+' || mark === '-') {
      sum = addProduct();
      if (!sum) return undefined;
      sign = mark;
      product = next;
    } else product = operate(product, mark, next);
  }
  return addProduct();
}

function calculateCall({ name, terms }: Call, keywords: Keywords): Quantity | undefined {
  const rounding = textOf(terms[0]) ?? '';
  const hasRounding = name === 'round' && ROUNDINGS.includes(rounding);
  const parts = splitAt(',', terms).slice(hasRounding ? 1 : 0);
  const args = parts.map((part) => calculateSum(part, keywords));
  if (!args.every((one) => one !== undefined)) return undefined;
  return applyFunction(hasRounding ? `round ${rounding}` : name, args);
}

function calculateTerm(term: Term | undefined, keywords: Keywords): Quantity | undefined {
  if (term?.kind === 'call') return calculateCall(term, keywords);
  if (term?.kind === 'number') {
    const { value, unit } = term;
    if (unit === '' || unit === '%') return { value, unit };
    const degrees = toDegrees(value, unit);
    return Number.isNaN(degrees) ? undefined : { value: degrees, unit: 'deg' };
  }
  const value = term && (keywords.get(term.text) ?? CONSTANTS.get(term.text));
  return value === undefined ? undefined : { value, unit: '' };
}

/** The value of a number, a keyword or a maths function. Returns nothing where CSS would refuse it. */
export function calculate(term: Term, keywords: Keywords = new Map()): Quantity | undefined {
  const standsOnlyInMaths =
    (term.kind === 'word' && !keywords.has(term.text)) || (term.kind === 'call' && !term.name);
  const result = standsOnlyInMaths ? undefined : calculateTerm(term, keywords);
  return result && { ...result, value: clamp(result.value || 0, -LARGEST, LARGEST) };
}
