// Draws planned charts with six real libraries. It needs Chromium, matplotlib and ggplot2.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import type { Plan } from './plans';
import { expectationOf } from './score';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const SCRIPTS = [
  'd3/dist/d3.min.js',
  '@observablehq/plot/dist/plot.umd.min.js',
  'echarts/dist/echarts.min.js',
  'plotly.js-dist-min/plotly.min.js',
  'chart.js/dist/chart.umd.js',
].map((path) => beside(`../../node_modules/${path}`));

export async function drawInBrowser(plans: Plan[], folder: string): Promise<void> {
  const executablePath = process.env.CHROME_PATH ?? '/usr/bin/chromium';
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  try {
    for (const density of new Set(plans.map((plan) => plan.density))) {
      const viewport = { width: 640, height: 400 };
      const page = await browser.newPage({ viewport, deviceScaleFactor: density });
      for (const path of [...SCRIPTS, beside('draw-in-page.js')]) await page.addScriptTag({ path });
      for (const plan of plans.filter((one) => one.density === density)) {
        await page.evaluate(`draw(${JSON.stringify(plan)})`);
        await page.screenshot({ path: join(folder, `${plan.name}.png`) });
      }
    }
  } finally {
    await browser.close();
  }
}

/** R reads no JSON without a further package. */
function toR(value: unknown): string {
  if (typeof value === 'boolean') return String(value).toUpperCase();
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  const items = Array.isArray(value)
    ? value.map(toR)
    : Object.entries(value).map(([name, item]) => `${name} = ${toR(item)}`);
  return `list(${items.join(',\n')})`;
}

/** Writes each chart as a PNG and a JPEG, and what is in them as `expected.json`. */
export async function drawCharts(plans: Plan[], folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const expected = Object.fromEntries(plans.map((plan) => [plan.name, expectationOf(plan)]));
  writeFileSync(join(folder, 'plans.json'), JSON.stringify(plans));
  writeFileSync(join(folder, 'expected.json'), JSON.stringify(expected));
  await drawInBrowser(
    plans.filter(({ library }) => library !== 'matplotlib' && library !== 'ggplot2'),
    folder,
  );
  writeFileSync(join(folder, 'plans.R'), toR(plans.filter(({ library }) => library === 'ggplot2')));
  execFileSync('Rscript', [beside('draw.R'), folder], { stdio: 'inherit' });
  execFileSync(process.env.PYTHON ?? 'python3', [beside('draw.py'), folder], { stdio: 'inherit' });
}
