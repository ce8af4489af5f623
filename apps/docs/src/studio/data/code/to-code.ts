import type { Cell, ColourScaleOptions } from '@huewright/d3';
import { maxIndex, minIndex, range, sort } from 'd3';
import { countOf } from '../../shared/messages';
import { spellDate } from '../column/dates';
import type { Column } from '../column/read-column';
import type { Plan } from '../scale/plan';
import { libraryOf, type LibraryName } from './libraries';
import { literal } from './literal';

/** The code holds a column of up to this many rows whole, and a sample of a longer one. */
export const MOST_VALUES = 5000;
const SAMPLE_SIZE = 200;

/** The rows that a legend depends on: the ends of the data, each key, and one missing value. */
function tellingRows({ column, description }: Plan): number[] {
  const values: unknown[] = column.values;
  const missing = values.indexOf(null);
  if (column.kind !== 'categories')
    return [minIndex(column.values), maxIndex(column.values), missing];
  const keys = description.kind === 'categorical' ? description.domain : [];
  const grouped = values.findIndex((value) => value !== null && !keys.includes(value));
  return [...keys.map((key) => values.indexOf(key)), grouped, missing];
}

function sampleOf(plan: Plan): Cell[] {
  const { values } = plan.column;
  const spread = range(0, values.length, Math.ceil(values.length / SAMPLE_SIZE));
  const rows = new Set([...spread, ...tellingRows(plan).filter((row) => row >= 0)]);
  return sort(rows).map((row) => values[row]);
}

const asWritten = ({ kind }: Column, values: Cell[]): Cell[] =>
  values.map((value) => (kind === 'dates' && typeof value === 'number' ? spellDate(value) : value));

/** Options that give the whole column's breaks or keys, whatever part of it they are used on. */
function pinned({ column, options, description }: Plan): ColourScaleOptions {
  if (description.kind === 'categorical') {
    const colours = new Map(
      description.domain.map((key, i) => [key, description.colours[i] ?? '']),
    );
    return { ...options, top: undefined, colours };
  }
  if (description.kind !== 'classed') return options;
  if (description.breaks.length === 0) return { ...options, classes: 1 };
  const thresholds = asWritten(column, description.breaks);
  return { thresholds, ...options, classes: undefined, method: undefined };
}

/** A module that makes the plan's scale again, and hands it to a library. */
export function toCode(plan: Plan, name: LibraryName): string {
  const { column, description } = plan;
  const { adapter, lines } = libraryOf(name);
  const isWhole = column.values.length <= MOST_VALUES;
  const values = isWhole ? column.values : sampleOf(plan);
  const options = Object.entries(isWhole ? plan.options : pinned(plan))
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${key}: ${literal(value)},`);
  const title = literal(column.name);
  const rows = countOf(column.values.length, 'row');

  return [
    ...(adapter ? [`import { ${adapter} } from 'huewright/charts';`] : []),
    `import { createColourScale${adapter ? '' : ', legend'} } from 'huewright/d3';`,
    '',
    isWhole
      ? `// The column ${title}, as the studio read it: ${rows}.`
      : `// A sample of the column ${title}. The scale is set from all its ${rows}, so put those here.`,
    `const values = ${literal(asWritten(column, values))};`,
    '',
    'const colour = createColourScale(values, {',
    ...options,
    '});',
    ...(description.kind === 'classed' && column.kind === 'numbers'
      ? [`colour.domain(); // => ${literal(description.breaks)}`]
      : []),
    '',
    ...lines(column),
    '',
  ].join('\n');
}
