import { autoType, csvParse, tsvParse } from 'd3';
import { readFileSync } from 'node:fs';

/** Reads a file of vega-datasets as the site is built. Only what a loader returns is shipped. */
export function readDataset<Data>(name: string): Data {
  const path = new URL(`../../node_modules/vega-datasets/data/${name}`, import.meta.url);
  const text = readFileSync(path, 'utf8');
  if (name.endsWith('.json')) return JSON.parse(text);
  return (name.endsWith('.tsv') ? tsvParse : csvParse)(text, autoType) as Data;
}
