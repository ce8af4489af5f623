import { describeInBrowser } from '#support/browser';
import { scratch } from '#support/scratch';
import { getDefaultCategoricalPalette } from '@huewright/tokens';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';

function runExample() {
  const folder = scratch();
  execFileSync(process.execPath, ['--import', 'tsx', 'src/main.ts', folder], {
    cwd: new URL('..', import.meta.url),
  });
  return folder;
}

test('the example writes its three files', () => {
  expect(readdirSync(runExample()).sort()).toEqual([
    'charts.html',
    'huewright.palette.json',
    'tokens.css',
  ]);
});

describeInBrowser('charts.html', (newPage) => {
  test('draws three charts in each mode, on the background of that mode', async () => {
    const page = await newPage();
    await page.goto(pathToFileURL(join(runExample(), 'charts.html')).href);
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
          .nth(0)
          .locator('[stroke]')
          .evaluateAll((lines) => lines.map((line) => line.getAttribute('stroke'))),
      ).toEqual(getDefaultCategoricalPalette(6, mode));
      expect(await charts.nth(1).locator('rect[fill^=rgb]').count()).toBe(52 * 24);
      expect(await charts.nth(2).locator('rect[fill^=rgb]').count()).toBe(2023 - 1880 + 1);
    }
    expect(await page.content()).not.toMatch(/NaN|undefined/);
  });
});
