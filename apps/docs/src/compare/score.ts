import { simulateVision, toHex, type Vision } from '@huewright/colour';
import { describeCheck, worstPair } from '@huewright/design';
import { BACKGROUNDS, type ModeName, type PaletteType } from '@huewright/tokens';
import { COLUMNS, type Column } from './measures';
import { listRivals, OURS } from './rivals';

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
}

function toCells({ better, writtenAs }: Column, values: number[]): Cell[] {
  const write = (value: number): string =>
    describeCheck({ measure: writtenAs, value, target: 0 }).value.replace(
      /^\d+$/,
      writtenAs === 'reversals' ? '$&' : '$&.0',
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
  const { indices, vision } = worstPair(colours)!;
  return { vision, colours: indices.map((i) => toHex(simulateVision(colours[i]!, vision))) };
}

/** Scores whole palettes or, given a count, the first colours of those that have so many. */
export function score(type: PaletteType, mode: ModeName, count?: number): Scores {
  const rivals = listRivals(mode)[type];
  const samples = rivals
    .filter(({ colours }) => colours.length >= (count ?? 0))
    .map(({ name, colours }) => ({
      name,
      colours: colours.slice(0, count),
      offered: colours.length,
      background: BACKGROUNDS[mode],
    }));
  const cells = COLUMNS[type].map((column) => toCells(column, samples.map(column.measure)));
  return {
    columns: COLUMNS[type].map(({ label, better }) => ({ label, better })),
    rows: samples.map(({ name, colours }, i) => ({
      name,
      ours: name.startsWith(OURS),
      colours,
      closest: type === 'categorical' ? closestOf(colours) : undefined,
      cells: cells.map((column) => column[i]!),
    })),
  };
}
