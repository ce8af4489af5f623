import type { Cell } from '../column/cell';
import type { ColumnOptions } from '../column/column';
import type { ClassMethod } from '../breaks/methods';
import { refuseValue } from '../options';
import type { ScaleMode, ScalePalette } from '../ramps/ramp';

export type Spread = 'linear' | 'log' | 'sqrt' | 'symlog';

/** Colours in the order of the keys, or by key. */
export type CategoryColours =
  readonly string[] | Readonly<Record<string, string>> | ReadonlyMap<unknown, string>;

export interface ColourScaleOptions extends ColumnOptions {
  /** The default is `light`. */
  mode?: ScaleMode;
  /** The colour of missing values. The default is the mode's grey, unless that is a colour in use. */
  unknown?: string;
  /** The default is `blue`, red to blue around a middle, and the categorical palette for text. */
  palette?: ScalePalette | 'categorical' | 'extended' | 'bright';
  /** How numbers are spread along the ramp, or `categorical` to take any values as categories. */
  type?: Spread | 'categorical';
  /** Keeps a ramp clear of the page and short of black, so that small marks can be seen. */
  marks?: 'dots' | 'lines';
  /** Runs the colours the other way. */
  reverse?: boolean;
  /**
   * The least and the most that the colours span, in place of the ends of the data. For categories,
   * every key in order, so that each keeps its colour whatever the data holds.
   */
  domain?: readonly [Cell, Cell] | readonly (Cell | boolean)[];
  /** The quantiles at which the colours stop, such as `[0.02, 0.98]`, so that outliers do not set them. */
  clip?: readonly [number, number];
  /** Makes the scale diverge around this value, or this ordered category. With a diverging palette, the default is 0. */
  middle?: Cell;
  /** Whether equal distances from the middle are equally strong. The default is true. */
  symmetric?: boolean;
  /** The most classes to cut the values into. The default, with `method` or `zero`, is 5. */
  classes?: number;
  /** How to choose the breaks. The default is `natural`. */
  method?: ClassMethod;
  /**
   * Moves the breaks to the roundest numbers that keep the error within classes within 5%, in the
   * logarithms or roots too if those are used. A middle and a class of zero stay, and mirrored
   * breaks move together. A `natural` break moves less than halfway into a class, a `quantile` one
   * past at most a fifth of its values, and an `equal` or `log` one by a fifth of its width (or 2%
   * without this option).
   */
  round?: boolean;
  /** Rising breaks of your own. A value on a break is in the class above it. */
  thresholds?: Iterable<Cell>;
  /** Gives zero a class of its own, as one of the classes. Its break is `Number.MIN_VALUE`. */
  zero?: boolean;
  /** The colours of categories. A colour may be repeated on purpose. */
  colours?: CategoryColours;
  /** Keeps this many of the commonest categories, and groups the rest. */
  top?: number;
  /**
   * The order of categories: the commonest first, or as a reader expects bands of numbers, months,
   * weekdays and answers such as "Agree". The default is that of their first rows.
   */
  order?: 'frequency' | 'natural';
  /** The name of the group that `top` makes, by default `Other`, or of the values outside `domain`. */
  other?: string;
}

type Name = keyof ColourScaleOptions;

export const FOR_CLASSES: readonly Name[] = ['classes', 'method', 'thresholds', 'zero'];
export const FOR_CATEGORIES: readonly Name[] = ['colours', 'top', 'other', 'order'];
export const FOR_RAMPS: readonly Name[] = ['clip', 'middle', 'symmetric', 'round', 'marks'];
export const FOR_ALL: readonly Name[] = [
  'mode',
  'unknown',
  'palette',
  'type',
  'reverse',
  'domain',
  'missing',
  'locale',
];

export const firstGiven = (options: ColourScaleOptions, names: readonly Name[]): Name | undefined =>
  names.find((name) =>
    name === 'zero' || name === 'round' ? options[name] : options[name] !== undefined,
  );

/** An option that does nothing would give a chart that looks right and is not, so it throws. */
export function refuseGiven(
  options: ColourScaleOptions,
  names: readonly Name[],
  reason: string,
): void {
  const name = firstGiven(options, names);
  if (name) throw new RangeError(`The option "${name}" ${reason}.`);
}

export function checkWholeNumber(name: Name, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  refuseValue(name, `a whole number ${range}`, value);
}

export function checkTypes(options: ColourScaleOptions): void {
  const types = {
    reverse: 'boolean',
    symmetric: 'boolean',
    zero: 'boolean',
    round: 'boolean',
    unknown: 'string',
    other: 'string',
  };
  for (const [name, type] of Object.entries(types)) {
    const value = options[name as Name];
    if (value !== undefined && typeof value !== type)
      throw new TypeError(`The option "${name}" must be a ${type}; got ${JSON.stringify(value)}.`);
  }
}
