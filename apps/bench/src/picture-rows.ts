import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChartColours } from '@huewright/picture';
import { decode } from 'fast-png';
import { drawInBrowser } from './charts/draw';
import { planChart } from './charts/plans';
import { readPng } from './charts/read';
import { atMost, listFigures, type Row } from './table';
import { takeTurns } from './take-turns';

/** Bars, lines, translucent dots and a heat map. */
const SEEDS = [19, 18, 13, 20];
/** A screenshot from a sharp screen, which is 1280 by 800. */
const DENSITY = 2;
const ROUNDS = 15;

async function drawAt(density: number): Promise<Buffer[]> {
  const plans = SEEDS.map((seed) => ({ ...planChart(seed), density }));
  const folder = mkdtempSync(join(tmpdir(), 'huewright-charts-'));
  try {
    await drawInBrowser(plans, folder);
    return plans.map(({ name }) => readFileSync(join(folder, `${name}.png`)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function processorTime(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function finding(files: Buffer[]): () => void {
  const images = files.map(readPng);
  return () => {
    const missed = images.map((image) => findChartColours(image)).find(({ reason }) => reason);
    if (missed) throw new Error(`A chart was not read. ${missed.reason}`);
  };
}

export async function* pictureRows(): AsyncGenerator<Row> {
  const files = await drawAt(DENSITY);
  const jobs = {
    Huewright: finding(files),
    'fast-png': () => files.map((file) => decode(file)),
    larger: finding(await drawAt(DENSITY * Math.sqrt(10))),
  };
  const names = Object.keys(jobs) as (keyof typeof jobs)[];
  const { larger, ...times } = takeTurns(names, ROUNDS, (name) => processorTime(jobs[name]));
  yield {
    work: 'Finding the colours of four 1-megapixel charts',
    figures: listFigures(times, 'ms'),
    ...atMost(2, times.Huewright / times['fast-png'], 'the time to decode their PNGs'),
  };
  yield {
    work: 'The same charts at 10 megapixels',
    figures: listFigures({ Huewright: larger }, 'ms'),
    ...atMost(12, larger / times.Huewright, 'our own at 1 megapixel'),
  };
}
