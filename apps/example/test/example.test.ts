import { describeInBrowser } from '#support/browser';
import { scratch } from '#support/scratch';
import { getDefaultCategoricalPalette, getNamedColour } from '@huewright/tokens';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';

function runExample() {
  const folder = scratch();
  const said = execFileSync(process.execPath, ['--import', 'tsx', 'src/main.ts', folder], {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
  });
  return { folder, said };
}

test('the example writes its three files, and ends by checking each chart', () => {
  const { folder, said } = runExample();
  expect(said.match(/-(light|dark) +good .*(6 series|ramp)/g)).toHaveLength(8);
  expect(readdirSync(folder).sort()).toEqual([
    'charts.html',
    'huewright.palette.json',
    'tokens.css',
  ]);
});

describeInBrowser('charts.html', (newPage) => {
  test('draws four charts in each mode, on the background of that mode', async () => {
    const page = await newPage();
    await page.goto(pathToFileURL(join(runExample().folder, 'charts.html')).href);
    for (const [mode, background] of [
      ['light', 'rgb(255, 255, 255)'],
      ['dark', 'rgb(20, 20, 20)'],
    ]) {
      const panel = page.locator(`[data-theme="${mode}"]`);
      const charts = panel.locator('.chart');
      expect(await panel.evaluate((section) => getComputedStyle(section).backgroundColor)).toBe(
        background,
      );
      expect(
        await charts
          .nth(1)
          .locator('[stroke]')
          .evaluateAll((lines) => lines.map((line) => line.getAttribute('stroke'))),
      ).toEqual(getDefaultCategoricalPalette(6, mode));
      const fills = await panel
        .locator('.county')
        .evaluateAll((counties) => counties.map((county) => county.getAttribute('fill')));
      expect(fills.length).toBeGreaterThan(3000);
      expect(new Set(fills).size).toBe(5 + 1);
      expect(fills).toContain(getNamedColour(`grey-${mode[0]}`));
      expect(await panel.locator('figure').first().textContent()).toContain('No data');
      expect(await charts.nth(2).locator('rect[fill^=rgb]').count()).toBe(52 * 24);
      expect(await charts.nth(3).locator('rect[fill^=rgb]').count()).toBe(2023 - 1880 + 1);
    }
    expect(await page.content()).not.toMatch(/NaN|undefined/);
  });
});
