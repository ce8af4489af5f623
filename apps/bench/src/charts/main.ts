// How often the colours of a chart are found rightly. See "Pictures" in the manual.
//   draw FOLDER FIRST_SEED COUNT    draws charts whose colours are known
//   score FOLDER                    reads them back, and lists each that is wrong
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { auditChart, type Pixels } from '@huewright/picture';
import jpeg from 'jpeg-js';
import { drawCharts } from './draw';
import { planChart } from './plans';
import { readPng } from './read';
import { faultIn, type Expectation } from './score';

const READERS: Record<string, (bytes: Buffer) => Pixels> = { '.png': readPng, '.jpg': jpeg.decode };

function score(folder: string): void {
  const expected: Record<string, Expectation> = JSON.parse(
    readFileSync(join(folder, 'expected.json'), 'utf8'),
  );
  const tallies: Record<string, { charts: number; right: number; wronglyPassed: number }> = {};
  for (const file of readdirSync(folder)) {
    const { name, ext } = parse(file);
    const [read, expectation] = [READERS[ext], expected[name]];
    if (!read || !expectation) continue;
    const result = auditChart(read(readFileSync(join(folder, file))));
    const fault = faultIn(result, expectation);
    if (fault) console.log(`${file}: ${fault}`);
    for (const group of [ext, `${ext} ${expectation.kind}`]) {
      const tally = (tallies[group] ??= { charts: 0, right: 0, wronglyPassed: 0 });
      tally.charts++;
      if (!fault) tally.right++;
      if (expectation.fails && result.grade && result.grade !== 'poor') tally.wronglyPassed++;
    }
  }
  console.table(Object.fromEntries(Object.entries(tallies).sort()));
}

const [command, folder, first = '0', count = '240'] = process.argv.slice(2);
if (command === 'draw' && folder) {
  const plans = Array.from({ length: Number(count) }, (_, i) => planChart(Number(first) + i));
  await drawCharts(plans, folder);
} else if (command === 'score' && folder) score(folder);
else throw new Error('Use "draw FOLDER FIRST_SEED COUNT" or "score FOLDER".');
