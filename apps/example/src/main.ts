import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { checkCharts } from './check-charts';
import { page } from './page';

const folder = resolve(process.argv[2] ?? 'out');
mkdirSync(folder, { recursive: true });

for (const file of ['huewright/tokens.css', 'huewright/huewright.palette.json'])
  copyFileSync(new URL(import.meta.resolve(file)), resolve(folder, basename(file)));
writeFileSync(resolve(folder, 'charts.html'), page());

console.log(`Wrote tokens.css, huewright.palette.json and charts.html to ${folder}`);

if (!(await checkCharts())) process.exitCode = 1;
