import { getBivariatePalette, type BivariatePalette } from '@huewright/tokens';
import type { ScaleThreshold } from 'd3-scale';
import type { ClassMethod } from '../breaks/methods';
import type { Cell } from '../column/cell';
import { readColumn, type ColumnOptions } from '../column/column';
import { GRID, planGrid } from '../legend/grid';
import { checkOptions } from '../options';
import { spreadIndices } from '../ramps/class-colours';
import { variablesOf } from '../ramps/css-ramp';
import { plainGrey } from '../ramps/greys';
import { checkMode, type ScaleMode } from '../ramps/ramp';
import type { ReadsCells } from './quantitative';
import { chooseBreaks, classedScale } from './classed';
import { checkTypes, checkWholeNumber, type ColourScaleOptions } from './options';

export interface BivariateOptions extends ColumnOptions {
  /** The default is `light`. */
  mode?: ScaleMode;
  /** The hue of x, then the hue of y. The default is `red-blue`. */
  palette?: BivariatePalette;
  /** The classes of each variable, from 2 to 4. The default is 3. */
  classes?: number;
  /** How to choose the breaks. The default is `quantile`, which fills the square most evenly. */
  method?: ClassMethod;
  /** Rounds the breaks of each variable that has no thresholds, as `createColourScale` does. */
  round?: boolean;
  /** Up to three breaks of your own, for either variable or both. */
  thresholds?: { x?: readonly Cell[]; y?: readonly Cell[] };
  /** The colour of a pair in which either value is missing. The default is the mode's grey. */
  unknown?: string;
}

/** A threshold scale from a value to a column, or a row, of the palette. */
type Axis = ScaleThreshold<number, number> & ((value: Cell) => number | undefined) & ReadsCells;

export interface BivariateScale {
  (x: Cell, y: Cell): string;
  /** The classes of the first variable. `x.domain()` is their breaks. */
  readonly x: Axis;
  readonly y: Axis;
  /** The colours as `rows[y][x]`, from low in both. */
  range(): string[][];
  range(rows: readonly (readonly string[])[]): this;
  unknown(): string;
  unknown(colour: string): this;
  copy(): this;
}

type Rows = readonly (readonly string[])[];

const MOST_CLASSES = 4;

function createAxis(
  name: 'x' | 'y',
  values: Iterable<Cell>,
  size: number,
  options: BivariateOptions,
): Axis {
  const column = readColumn(values, options);
  if ('tallies' in column)
    throw new TypeError(`The ${name} values must be numbers or dates; they are text.`);
  const thresholds = options.thresholds?.[name];
  const { method = 'quantile', round } = options;
  const classing: ColourScaleOptions = thresholds
    ? { thresholds }
    : { classes: size, method, round };
  const [domain, facts] = chooseBreaks(column, classing);

  // Where ties merge classes, those that are left still run from the first column to the last.
  function placesOf({ length }: number[]): number[] {
    if (length < size) return spreadIndices(length + 1, size);
    throw new RangeError(
      `The ${name} thresholds make ${length + 1} classes, and the square has ${size}.`,
    );
  }
  const coloursOf = placesOf as unknown as () => string[];
  return classedScale({ coloursOf }, { domain, unknown: undefined, facts }) as unknown as Axis;
}

function bivariateScale(x: Axis, y: Axis, palette: Rows, unknown: string): BivariateScale {
  const scale = (first: Cell, second: Cell): string =>
    palette[y(second) ?? NaN]?.[x(first) ?? NaN] ?? unknown;

  const inUse = (): string[][] =>
    y.range().map((row) => x.range().map((column) => palette[row]?.[column] ?? unknown));

  function setRange(rows: Rows): typeof scale {
    const [columns, places] = [x.range(), y.range()];
    if (rows.length !== places.length || rows.some((row) => row.length !== columns.length))
      throw new RangeError(`The colours must be ${places.length} rows of ${columns.length}.`);
    palette = palette.map((old, row) =>
      old.map((colour, column) => rows[places.indexOf(row)]?.[columns.indexOf(column)] ?? colour),
    );
    return scale;
  }

  function setUnknown(colour: string): typeof scale {
    unknown = colour;
    return scale;
  }

  return Object.assign(scale, {
    x,
    y,
    range: (rows?: Rows) => (rows ? setRange(rows) : inUse()),
    unknown: (colour?: string) => (colour === undefined ? unknown : setUnknown(colour)),
    copy: () => bivariateScale(x.copy(), y.copy(), palette, unknown),
    [GRID]: planGrid,
  }) as unknown as BivariateScale;
}

function paletteOf(size: number, { palette = 'red-blue', mode }: BivariateOptions): Rows {
  const rows = getBivariatePalette(size, palette, mode === 'css' ? 'light' : mode);
  if (mode !== 'css') return rows;
  return rows.map((_, row) => variablesOf(`bivariate-${palette}-${size}x${size}-${row}`, size));
}

/**
 * A scale for a map of two variables at once, called as `scale(x, y)`. Each column is read and cut
 * into classes as `createColourScale` does it.
 * @example
 * import { createBivariateScale } from 'huewright/d3';
 *
 * const colour = createBivariateScale([1, 2, 8, 9], [10, 80, 20, 90], { classes: 2 });
 * colour.y.domain(); // => [50]
 */
export function createBivariateScale(
  xValues: Iterable<Cell>,
  yValues: Iterable<Cell>,
  options: BivariateOptions = {},
): BivariateScale {
  checkOptions(options, [
    'mode',
    'palette',
    'classes',
    'method',
    'round',
    'thresholds',
    'unknown',
    'missing',
    'locale',
  ]);
  checkMode(options.mode);
  const { thresholds = {}, unknown = plainGrey(options.mode) } = options;
  checkTypes({ unknown, round: options.round });
  checkOptions(thresholds, ['x', 'y']);
  const counts = [thresholds.x, thresholds.y].flatMap((list) => (list ? list.length + 1 : []));
  const { classes = counts.length > 0 ? Math.min(MOST_CLASSES, Math.max(2, ...counts)) : 3 } =
    options;
  checkWholeNumber('classes', classes, 2, MOST_CLASSES);
  return bivariateScale(
    createAxis('x', xValues, classes, options),
    createAxis('y', yValues, classes, options),
    paletteOf(classes, options),
    unknown,
  );
}
