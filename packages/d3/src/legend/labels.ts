// What the classes, breaks and keys of a scale are called.
import { tidy } from '../breaks/roundest';
import { zoneOf } from '../column/dates';
import type { CategoricalDescription, Classes } from '../describe/description';
import type { LabelOptions } from './options';
import { spell, spellingOf, type Spelling } from './spell';
import { drawBlock, setBlock, setLabel } from './text';

export interface Tick {
  /** The place along the bar, from 0 to 1. */
  at: number;
  label: string;
  /** Ticks that have the same one repeat each other. */
  meaning: string | number;
  /** Set for a label that has no line, as it names a whole block or an open end. */
  isBare?: boolean;
  /** Set for a label that goes above a horizontal bar, for want of room below. */
  isAbove?: boolean;
}

type ClassOptions = LabelOptions<never> & { labels?: readonly string[] };

const HAS_MINUS = /^[^\p{L}\d]*[-−–(]|[-−–]\p{Sc}?\d/u;

/** What a format function makes of a value that the legend does not show, and it may not expect. */
function tryFormat(value: number, { format, dates }: Spelling): string {
  try {
    return typeof format === 'function' && !dates ? spell([value], { format }).join() : '';
  } catch {
    return '';
  }
}

/**
 * Whether a label's number grows as the value falls, as in "R+20" for −20, so that "<" before it
 * would say the opposite of the truth. Such a label has the digits of its mirror image in the middle.
 */
export function runsBackwards(value: number, spelling: Spelling): boolean {
  const { middle = 0 } = spelling;
  const digitsAt = (at: number): string => tryFormat(at, spelling).replace(/\P{N}/gu, '');
  const hasMinus = (at: number): boolean => HAS_MINUS.test(tryFormat(at, spelling));
  if (value >= middle && !hasMinus(value)) return false;
  const digits = digitsAt(value);
  if (digits === '' || digits === digitsAt(middle)) return false;
  // Ratios mirror each other too: a half is as far from 1 as 2 is.
  return [tidy(2 * middle - value, middle * 10), tidy(middle ** 2 / value)].some(
    (image) =>
      digitsAt(image) === digits &&
      (value < middle ? !hasMinus(value) || hasMinus(image) : !hasMinus(image)),
  );
}

/** Equal labels repeat each other, unless a format drops the sign and they are on opposite sides. */
export function meaningOf(value: number, label: string, spelling: Spelling): string {
  const { middle = 0 } = spelling;
  const central = value < middle ? tryFormat(middle, spelling) : '';
  return central === '' || central === label ? label : `below: ${label}`;
}

/** Looks up the labels of values that all need one. A format that confuses two is set aside. */
function spellDistinctly(values: number[], spelling: Spelling): (value: number) => string {
  const distinct = [...new Set(values)];
  const asked = spell(distinct, spelling);
  const meanings = distinct.flatMap((value, i) =>
    asked[i] ? meaningOf(value, asked[i], spelling) : [],
  );
  const repeats = new Set(meanings).size < meanings.length;
  const labels = repeats ? spell(distinct, { ...spelling, format: undefined }) : asked;
  return (value) => labels[distinct.indexOf(value)] ?? '';
}

/** The option `labels`, if it was given, which must name every one of some classes or keys. */
function givenLabels({ labels }: ClassOptions, { length }: unknown[]): string[] | undefined {
  if (labels == null || (Array.isArray(labels) && labels.length === length))
    return labels?.map(String);
  throw new RangeError(
    `The labels must be a list of ${length}, one for each class or key; got ${JSON.stringify(labels)}.`,
  );
}

/** The breaks as they are printed, without the hair's breadth that closes a class of zero. */
const limitsOf = ({ classes }: Classes): number[] => classes.slice(1).map(({ from = 0 }) => from);

/** For a bar of equal blocks: a tick on each break, or a name in the middle of a class. */
export function tickClasses(description: Classes, options: ClassOptions): Tick[] {
  const { classes } = description;
  const names = givenLabels(options, classes);
  const labelOf = spellDistinctly(limitsOf(description), spellingOf(description, options));
  return classes.flatMap(({ from = 0, zero }, i): Tick[] => {
    const label = names?.[i] ?? labelOf(from);
    if (names || zero) return [{ at: (i + 0.5) / classes.length, label, meaning: i, isBare: true }];
    return i === 0 || classes[i - 1]?.zero ? [] : [{ at: i / classes.length, label, meaning: i }];
  });
}

/**
 * Each class in words: "< 5", "5 – 10", "≥ 10". Classes of whole numbers do not share their ends.
 * @internal
 */
export function labelClasses(description: Classes, options: ClassOptions = {}): string[] {
  const { classes, domain, dates, integers, middle = 0 } = description;
  const names = givenLabels(options, classes);
  if (names) return names;
  const spelling = spellingOf(description, options);
  const limits = limitsOf(description);
  const areCounts = integers && !dates && !options.format && limits.every(Number.isSafeInteger);

  const ranges = classes.map(({ from = 0, to = 0, zero }, i) => {
    const followsZero = classes[i - 1]?.zero ?? false;
    if (classes.length === 1) return { sign: '', ends: [...new Set(domain)] };
    if (zero) return { sign: '', ends: [0] };
    const isBackwards = runsBackwards(i === 0 ? to : from, spelling);
    if (i === 0) return { sign: isBackwards ? '> ' : '< ', ends: [to] };
    if (i === classes.length - 1)
      return { sign: followsZero ? '> ' : isBackwards ? '≤ ' : '≥ ', ends: [from] };
    const first = followsZero ? 1 : from;
    if (areCounts && first < to) return { sign: '', ends: [...new Set([first, to - 1])] };
    if (isBackwards && to <= middle) return { sign: '', ends: [to, from] };
    return { sign: followsZero ? '> ' : '', ends: [from, to] };
  });
  const values = ranges.flatMap(({ ends }) => ends);
  const labelOf = spellDistinctly(values, spelling);
  return ranges.map(({ sign, ends }) => sign + ends.map(labelOf).join(' – '));
}

/** The classes as part of a sentence. */
export function describeBreaks(description: Classes, options: ClassOptions): string {
  const { classes } = description;
  if (options.labels || classes.length === 1 || classes.some(({ zero }) => zero))
    return `for ${labelClasses(description, options).join(', ')}`;
  const labels = tickClasses(description, options).map(({ label }) => label);
  return `changing at ${labels.join(', ')}`;
}

/**
 * A label for each break, for another library's colour bar.
 * @internal
 */
export function labelBreaks(description: Pick<Classes, 'breaks'> & Partial<Classes>): string[] {
  const { breaks } = description;
  const limits = breaks.map((value) => (value === Number.MIN_VALUE ? 0 : value));
  const labelOf = spellDistinctly(limits, spellingOf(description));
  return limits.map((limit, i) => (limit === breaks[i] ? '' : '> ') + labelOf(limit));
}

/**
 * Each key in words. Numbers may be codes, so only a format or a locale changes them.
 * @internal
 */
export function labelCategories(
  { domain, other, reading }: CategoricalDescription,
  options: ClassOptions = {},
): string[] {
  const { format, locale } = options;
  const names = givenLabels(options, domain);
  if (names) return names;
  if (typeof format === 'function')
    return domain.map((key) => String(other && key === other ? key : format(key as never)));

  const dates = zoneOf(domain);
  const spellsNumbers = format !== undefined || locale !== undefined;
  const isSpelt = (key: unknown): boolean =>
    (dates ? key instanceof Date : spellsNumbers && typeof key === 'number') &&
    Number.isFinite(Number(key));
  const labelOf = spellDistinctly(domain.filter(isSpelt).map(Number), {
    format,
    locale: locale ?? reading.notation?.locale,
    dates,
  });
  return domain.map((key) => (isSpelt(key) ? labelOf(Number(key)) : String(key)));
}

/** The code for text that a legend lends to a grid. */
export const LETTERING = {
  describeBreaks,
  labelCategories,
  tickClasses,
  setBlock,
  setLabel,
  drawBlock,
};
