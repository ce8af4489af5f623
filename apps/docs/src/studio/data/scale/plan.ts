import { createColourScale, describeScale } from '@huewright/d3';
import type { Cell, ColourScale, ColourScaleOptions, ScaleDescription } from '@huewright/d3';
import type { ModeName } from '@huewright/tokens';
import { extent, median } from 'd3';
import type { Draft } from '../../state/draft';
import { namesOf } from '../../state/steps';
import type { Column } from '../column/read-column';
import { readBreaks } from './breaks';
import {
  categoryOptions,
  keysOf,
  matchedByName,
  MOST_ORDERED,
  senseOf,
  withoutClashes,
} from './categories';
import type { ScaleChoices } from './choices';
import { listRamps, type RampChoice } from './ramps';

/** A scale, and all that it takes to make it again. */
export interface Plan {
  column: Column;
  cells: Cell[];
  options: ColourScaleOptions;
  scale: ColourScale;
  description: ScaleDescription;
}

export const presentIn = <Value>(values: (Value | null)[]): Value[] =>
  values.filter((value) => value !== null);

const SEPARATE: RampChoice = { label: 'A separate colour for each', diverges: false };

/** Dates are offered no diverging ramp, and a great many categories no ramp at all. */
export function rampsFor(column: Column, draft: Draft, mode: ModeName): RampChoice[] {
  const ramps = listRamps(draft, mode);
  if (column.kind === 'categories')
    return keysOf(column).length > MOST_ORDERED ? [SEPARATE] : [SEPARATE, ...ramps];
  return ramps.filter(({ diverges }) => column.kind === 'numbers' || !diverges);
}

export function hasBothSigns({ kind, values }: Column): boolean {
  if (kind !== 'numbers') return false;
  const [least = 0, most = 0] = extent(presentIn(values));
  return least < 0 && most > 0;
}

/** The ramp that was chosen, or else the one that the column calls for. */
export function rampOf(
  column: Column,
  { ramp, order }: ScaleChoices,
  draft: Draft,
  mode: ModeName,
): RampChoice {
  const ramps = rampsFor(column, draft, mode);
  const sense = order === 'table' || order === 'frequency' ? undefined : senseOf(column);
  function isUsual({ palette, diverges }: RampChoice): boolean {
    if (column.kind !== 'categories') return diverges === hasBothSigns(column);
    if (!sense) return !palette;
    // Only a built-in ramp colours an answer by its wording, so that every question agrees.
    return sense.hasSides ? `${palette}` === 'red,blue' : palette !== undefined;
  }
  return ramps.find(({ label }) => label === ramp) ?? ramps.find(isUsual) ?? SEPARATE;
}

/** Zero where the values lie on both sides of it, and otherwise their median. */
export function usualMiddle(column: Column): number {
  if (column.kind === 'categories' || hasBothSigns(column)) return 0;
  return Number((median(column.values) ?? 0).toPrecision(12));
}

function classOptions(column: Column, choices: ScaleChoices): ColourScaleOptions {
  const { method, classes, round, breaks } = choices;
  if (breaks) return { thresholds: readBreaks(breaks, column) };
  if (method === 'smooth') return {};
  if (method === 'log' && column.kind === 'dates') throw new Error('Not for dates.');
  if (method === 'log' && column.kind === 'numbers')
    if (presentIn(column.values).some((value) => value < 0))
      throw new Error('Not for values below zero.');
  return { classes, method, ...(round && { round }) };
}

/** Throws where the choices do not suit the column. */
export function planScale(
  column: Column,
  choices: ScaleChoices,
  draft: Draft,
  mode: ModeName,
): Plan {
  const { palette, diverges } = rampOf(column, choices, draft, mode);
  const middle = (): number => (choices.middle === '' ? usualMiddle(column) : +choices.middle);
  const colours = draft.palettes[mode].categorical;
  const options: ColourScaleOptions = {
    ...(column.kind === 'categories'
      ? categoryOptions(column, choices, palette ? { palette } : { colours })
      : { ...classOptions(column, choices), palette, ...(diverges && { middle: middle() }) }),
    ...(choices.reverse && palette && { reverse: true }),
    ...column.options,
    ...(mode === 'dark' && { mode }),
  };
  const cells = withoutClashes(column.cells, options);
  const names = namesOf(draft, 'categorical');
  if (column.kind === 'categories' && !palette && names.some(Boolean)) {
    const keys = createColourScale(cells, options).domain().slice(0, colours.length);
    Object.assign(options, { colours: matchedByName(colours, names, keys.map(String)) });
  }
  const scale = createColourScale(cells, options);
  return { column, cells, options, scale, description: describeScale(scale) };
}
