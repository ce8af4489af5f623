import { labelClasses } from '@huewright/d3';
import { bisectRight, rollup } from 'd3';
import { presentIn, type Plan } from './plan';

/** A class or a category, and how many rows it colours. */
export interface Share {
  label: string;
  colour: string;
  rows: number;
}

/** Nothing for a smooth scale. */
export function tally({ column, description, scale }: Plan): Share[] {
  if (column.kind === 'categories' && description.kind === 'categorical') {
    const { colours } = description;
    const keys = description.domain.map(String);
    const counts = rollup(presentIn(column.values), ({ length }) => length, scale.read);
    return keys.map((label, i) => ({
      label,
      colour: colours[i] ?? '',
      rows: counts.get(label) ?? 0,
    }));
  }
  if (column.kind === 'categories' || description.kind !== 'classed') return [];
  const { breaks, colours } = description;
  const counts = rollup(
    presentIn(column.values),
    ({ length }) => length,
    (value) => bisectRight(breaks, value),
  );
  return labelClasses(description).map((label, i) => ({
    label,
    colour: colours[i] ?? '',
    rows: counts.get(i) ?? 0,
  }));
}
