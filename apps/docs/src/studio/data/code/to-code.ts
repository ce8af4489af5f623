import { unitOf } from '#packages/d3/src/column/numbers';
import type { Cell, ColourScaleOptions } from '@huewright/d3';
import { maxIndex, minIndex, range, sort } from 'd3';
import { countOf } from '../../shared/messages';
import { spellDate } from '../column/dates';
import { withoutClashes } from '../scale/categories';
import type { Plan } from '../scale/plan';
import { libraryOf, type LibraryName } from './libraries';
import { literal } from './literal';

/** The code holds a column of up to this many rows whole, and a sample of a longer one. */
export const MOST_VALUES = 5000;
const SAMPLE_SIZE = 200;

/** The rows that a legend depends on: the ends of the data, the unit, each key, and one missing value. */
function tellingRows({ column, cells, description }: Plan): number[] {
  const values: unknown[] = column.values;
  const missing = values.indexOf(null);
  if (column.kind !== 'categories') {
    // Tables often print the unit in one row alone.
    const withUnit = cells.findIndex((cell, i) => values[i] !== null && unitOf(String(cell)));
    // The library takes "(1)" for a footnote, unless it sees a longer loss in brackets.
    const loss = cells.findIndex((cell, i) => values[i] !== null && /\(.{2,}\)/.test(String(cell)));
    return [minIndex(column.values), maxIndex(column.values), missing, withUnit, loss];
  }
  const keys = description.kind === 'categorical' ? description.domain : [];
  const grouped = values.findIndex((value) => value !== null && !keys.includes(value));
  return [...keys.map((key) => values.indexOf(key)), grouped, missing];
}

function sampleOf(plan: Plan): Cell[] {
  const { cells } = plan;
  const spread = range(0, cells.length, Math.ceil(cells.length / SAMPLE_SIZE));
  const rows = new Set([...spread, ...tellingRows(plan).filter((row) => row >= 0)]);
  return sort(rows).map((row) => cells[row]);
}

/** Options that give the whole column's breaks or keys, whatever part of it they are used on. */
function pinned({ column, options, description }: Plan): ColourScaleOptions {
  if (description.kind === 'categorical') {
    // These need only the keys, and the sample holds each of them.
    if (options.domain || (options.order === 'natural' && !options.top)) return options;
    const { other } = description;
    const domain = description.domain.map(String).filter((key) => key !== other);
    return { ...options, top: undefined, order: undefined, domain, other };
  }
  if (description.kind !== 'classed' || options.thresholds) return options;
  if (description.breaks.length === 0) return { ...options, classes: 1 };
  const thresholds =
    column.kind === 'dates' ? description.breaks.map(spellDate) : description.breaks;
  return { thresholds, ...options, classes: undefined, method: undefined, round: undefined };
}

/** A module that makes the plan's scale again, and hands it to a library. */
export function toCode(plan: Plan, name: LibraryName): string {
  const { column, description } = plan;
  const { adapter, lines } = libraryOf(name);
  const isWhole = column.values.length <= MOST_VALUES;
  const given = isWhole ? plan.options : pinned(plan);
  const values = isWhole ? plan.cells : withoutClashes(sampleOf(plan), given);
  const options = Object.entries(given)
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
    `const values = ${literal(values)};`,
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
