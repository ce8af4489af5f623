import { cpus } from 'node:os';
import { categoryRows, generateRows, naturalRows, quantileRows } from './job-rows';
import { hookRows, interpolatorRows, pixelRows, scaleRows } from './loop-rows';
import { pictureRows } from './picture-rows';
import { buildRows, dtcgRows, startUpRows } from './process-rows';
import { sizeRows } from './sizes';
import { formatRow, HEADER, type Row } from './table';

const GROUPS: Record<string, () => Iterable<Row> | AsyncIterable<Row>> = {
  interpolator: interpolatorRows,
  scale: scaleRows,
  pixels: pixelRows,
  natural: naturalRows,
  quantile: quantileRows,
  categories: categoryRows,
  generate: generateRows,
  pictures: pictureRows,
  sizes: sizeRows,
  dtcg: dtcgRows,
  builds: buildRows,
  start: startUpRows,
  hooks: hookRows,
};

const COLOURS = ['interpolator', 'scale', 'pixels'];

const asked = process.argv.slice(2).flatMap((name) => (name === 'colours' ? COLOURS : name));
const unknown = asked.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(GROUPS).join(', ')}.`);

console.log(
  `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}, ${process.platform}\n\n${HEADER}`,
);
for (const name of asked.length > 0 ? asked : Object.keys(GROUPS))
  for await (const row of GROUPS[name]!()) console.log(formatRow(row));
