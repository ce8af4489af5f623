import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from 'huewright/build';
import { toSvg } from './figure';
import { drawCharts } from './page';

/** Checks each chart from its picture alone, as `huewright check chart.svg` does. Says whether all pass. */
export async function checkCharts(): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), 'huewright-example-'));
  const inputs = (['light', 'dark'] as const).flatMap((mode) =>
    drawCharts(mode).map(([name, chart]) => {
      const file = join(folder, `${name}-${mode}.svg`);
      writeFileSync(file, toSvg(chart, mode));
      return file;
    }),
  );
  const { ok, reports, diagnostics } = await check({ inputs });
  rmSync(folder, { recursive: true });

  console.log('Checked each chart from its picture:');
  for (const { name, grade = 'not measured', charts } of reports) {
    const found = charts.flatMap(({ audit }) => {
      if (!audit) return [];
      const { type, colours, background } = audit;
      return `${type === 'categorical' ? `${colours.length} series` : `a ${type} ramp`} on ${background}`;
    });
    console.log(`  ${name.padEnd(16)}${grade}  ${found.join(', ')}`);
  }
  for (const { message } of diagnostics) console.error(message);
  return ok;
}
