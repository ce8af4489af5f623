import { readColumn } from '../src/studio/data/column/read-column';
import { readTable } from '../src/studio/data/table/read-table';

export const palettesFrom = (first) => ({
  categorical: [first, '#c2410c', '#0a52bf'],
  sequential: [first, '#7aa7d9', '#08306b'],
  diverging: [first, '#999999', '#67001f'],
});

export const DRAFT = {
  name: 'Harbour',
  brand: 'teal',
  count: 3,
  seed: 1,
  pages: { light: '#fff1e5', dark: '#101820' },
  palettes: { light: palettesFrom('#111111'), dark: palettesFrom('#eeeeee') },
  own: ['categorical', 'sequential', 'diverging'],
  names: {},
  labels: true,
  style: 'default',
  modes: ['light', 'dark'],
  marks: 'lines',
  targets: {},
  steps: {},
  locked: { light: [0, 2], dark: [] },
  brandNotes: [],
};

/** The reading of a table's last column. */
export function lastColumnOf(text, choices) {
  const table = readTable(text);
  return readColumn(table, table.names.length - 1, choices);
}

export const columnOf = (cells, choices) =>
  lastColumnOf(`id\tv\nx\t${cells.join('\nx\t')}`, choices).column;
