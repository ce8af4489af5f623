import { createColourScale, describeScale } from '@huewright/d3';
import type { ClassMethod, ColourScale, ColourScaleOptions, ScaleDescription } from '@huewright/d3';
import type { ModeName } from '@huewright/tokens';
import { extent, median } from 'd3';
import type { Draft } from '../../state/draft';
import type { Column } from '../column/read-column';
import { listRamps, OWN_SEQUENTIAL, type RampChoice } from './ramps';

export type Method = ClassMethod | 'smooth';

export const METHODS: Record<Method, { label: string; use: string }> = {
  natural: { label: 'Natural', use: 'Breaks in the gaps between clusters' },
  quantile: { label: 'Quantile', use: 'About as many rows in each class' },
  equal: { label: 'Equal', use: 'Classes of equal width' },
  pretty: { label: 'Pretty', use: 'Breaks at round numbers' },
  log: { label: 'Log', use: 'Equal ratios, for a long tail' },
  smooth: { label: 'Smooth', use: 'No classes: a colour for each value' },
};

export interface ScaleChoices {
  method: Method;
  classes: number;
  /** The label of a ramp. */
  ramp: string;
  reverse: boolean;
  /** As it was typed. Blank leaves it to the data. */
  middle: string;
}

export const USUAL_CHOICES: ScaleChoices = {
  method: 'natural',
  classes: 5,
  ramp: OWN_SEQUENTIAL,
  reverse: false,
  middle: '',
};

/** A scale, and all that it takes to make it again. */
export interface Plan {
  column: Column;
  options: ColourScaleOptions;
  scale: ColourScale;
  description: ScaleDescription;
}

export const presentIn = <Value>(values: (Value | null)[]): Value[] =>
  values.filter((value) => value !== null);

/** Dates are offered no diverging ramp. */
export function rampsFor({ kind }: Column, draft: Draft, mode: ModeName): RampChoice[] {
  return listRamps(draft, mode).filter(({ diverges }) => kind === 'numbers' || !diverges);
}

/** Zero where the values lie on both sides of it, and otherwise their median. */
export function usualMiddle(values: (number | null)[]): number {
  const [least = 0, most = 0] = extent(presentIn(values));
  return least < 0 && most > 0 ? 0 : Number((median(values) ?? 0).toPrecision(12));
}

function optionsFor(
  column: Column,
  choices: ScaleChoices,
  draft: Draft,
  mode: ModeName,
): ColourScaleOptions {
  const inMode = mode === 'dark' && { mode };
  if (column.kind === 'categories') {
    const colours = draft.palettes[mode].categorical;
    const hasTooMany = new Set(presentIn(column.values)).size > colours.length;
    return { type: 'categorical', colours, ...(hasTooMany && { top: colours.length }), ...inMode };
  }
  const { method, classes, reverse } = choices;
  const ramp = rampsFor(column, draft, mode).find(({ label }) => label === choices.ramp);
  const { palette, diverges } = ramp ?? listRamps(draft, mode)[0];
  const middle = choices.middle === '' ? usualMiddle(column.values) : Number(choices.middle);
  return {
    ...(method !== 'smooth' && { classes, method }),
    palette,
    ...(diverges && { middle }),
    ...(reverse && { reverse }),
    ...inMode,
  };
}

function cellsOf({ kind, values }: Column): unknown[] {
  if (kind !== 'dates') return values;
  return values.map((time) => (time === null ? null : new Date(time).toISOString()));
}

/** Throws where the method does not suit the column. */
export function planScale(
  column: Column,
  choices: ScaleChoices,
  draft: Draft,
  mode: ModeName,
): Plan {
  if (choices.method === 'log' && column.kind === 'dates') throw new Error('Not for dates.');
  if (choices.method === 'log' && column.kind === 'numbers')
    if (presentIn(column.values).some((value) => value < 0))
      throw new Error('Not for values below zero.');
  const options = optionsFor(column, choices, draft, mode);
  const scale = createColourScale(cellsOf(column), options);
  return { column, options, scale, description: describeScale(scale) };
}
