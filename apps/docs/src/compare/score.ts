import { simulateVision, toHex, type Vision } from '@huewright/colour';
import { describeCheck, worstPair, type Measure } from '@huewright/design';
import { BACKGROUNDS, type ModeName, type PaletteType } from '@huewright/tokens';
import { describeLosses } from './losses';
import { COLUMNS, type Column } from './measures';
import { listRivals } from './rivals';

export interface Cell {
  text: string;
  /** Of the column's largest figure, from 0 to 1. */
  share: number;
  best: boolean;
}

export interface Row {
  name: string;
  ours: boolean;
  colours: readonly string[];
  /** The two categorical colours that come closest, as they then look. */
  closest?: { colours: string[]; vision: Vision };
  cells: Cell[];
}

export interface Scores {
  columns: Pick<Column, 'label' | 'better'>[];
  rows: Row[];
  /** A sentence for each measure on which another palette beats a family of ours. */
  losses: string[];
}

/** A column's figures all have as many decimals, so that they line up. */
const DECIMALS: Partial<Record<Measure, number>> = { contrast: 2, reversals: 0 };

function toCells({ better, writtenAs }: Column, values: number[]): Cell[] {
  const write = (value: number): string =>
    describeCheck({ measure: writtenAs, value, target: 0 }).value.replace(/^[\d.]+/, (figure) =>
      Number(figure).toFixed(DECIMALS[writtenAs] ?? 1),
    );
  const best = write(better === 'higher' ? Math.max(...values) : Math.min(...values));
  const cells = values.map((value) => ({
    text: write(value),
    share: +(value / Math.max(...values) || 0).toFixed(2),
    best: write(value) === best,
  }));
  return cells.every(({ best }) => best) ? cells.map((cell) => ({ ...cell, best: false })) : cells;
}

function closestOf(colours: readonly string[]): Row['closest'] {
  const pair = worstPair(colours);
  if (!pair) return undefined;
  const { indices, vision, model } = pair;
  const seen = colours.map((colour) => toHex(simulateVision(colour, vision, { model })));
  return { vision, colours: seen.filter((_, i) => indices.includes(i)) };
}

/** Scores whole palettes or, given a count, the first colours of those that have so many. */
export function score(type: PaletteType, mode: ModeName, count?: number): Scores {
  const samples = listRivals(type, mode, count).map((rival) => ({
    ...rival,
    colours: rival.colours.slice(0, count),
    offered: rival.colours.length,
    background: BACKGROUNDS[mode],
  }));
  const columns = COLUMNS[type].map((column) => ({
    ...column,
    cells: toCells(column, samples.map(column.measure)),
  }));
  return {
    columns: columns.map(({ label, better }) => ({ label, better })),
    rows: samples.map(({ name, family, colours }, i) => ({
      name,
      ours: family !== undefined,
      colours,
      closest: type === 'categorical' ? closestOf(colours) : undefined,
      cells: columns.flatMap(({ cells }) => cells[i] ?? []),
    })),
    losses: columns.flatMap((column) =>
      describeLosses(
        column,
        samples.map((sample, i) => ({ ...sample, text: column.cells[i]?.text ?? '' })),
      ),
    ),
  };
}
