import { readFileSync } from 'node:fs';

export const readDataset = (name: string): string =>
  readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8');
