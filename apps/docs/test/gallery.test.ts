import { simulateVision } from '@huewright/colour';
import * as hw from '@huewright/tokens';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAMILIES } from '../src/gallery/families';
import { describeSite } from './site';

const choose = (page, group, name) =>
  page.getByRole('group', { name: group }).getByRole('radio', { name, exact: true }).press('Space');
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const coloursIn = (chart, attribute) =>
  chart
    .locator(`[${attribute}^="#"]`)
    .evaluateAll(
      (marks, attribute) => [...new Set(marks.map((mark) => mark.getAttribute(attribute)))],
      attribute,
    );

describeSite('the gallery', (visit) => {
  test('count, variant and mode change the chart and the code beside it', async () => {
    const page = await visit('gallery/ordinal.html');
    await page.getByRole('radio', { name: '5' }).press('ArrowLeft');
    await choose(page, 'Variant', 'Green');
    await choose(page, 'Mode', 'Dark');
    await expect
      .poll(() => coloursIn(page.locator('.chart'), 'fill'))
      .toEqual(hw.getOrdinalCategoricalPalette(4, 'green', 'dark'));

    await page.getByRole('button', { name: 'Copy code' }).press('Enter');
    await expect
      .poll(() => clipboard(page))
      .toContain("getOrdinalCategoricalPalette(4, 'green', 'dark')");
  });

  test.for(Object.entries(FAMILIES))(
    'the %s charts draw for the least count, and show the code that draws them',
    async ([name, { count, charts }]) => {
      const page = await visit(`gallery/${name}.html`);
      if (count) await choose(page, count.label, String(count.least));
      const bare = (code) => code.replace(/[\s,()]/g, '');
      const values = {
        count: count?.least,
        mode: "'light'",
        hues: "['blue', 'red']",
        hue: name === 'ordinal' ? "'purple'" : "'blue'",
      };

      for (const [i, chart] of charts.entries()) {
        const source = readFileSync(
          new URL(`../src/charts/drawings/${chart}.ts`, import.meta.url),
          'utf8',
        );
        const body = /: void {([^]+)}\s*$/
          .exec(source)[1]
          .replace(/choice\.(\w+)/g, (_, key) => values[key]);
        expect(bare(await page.locator('.chart-code pre').nth(i).textContent())).toContain(
          bare(body),
        );
        expect(await page.locator('.chart').nth(i).locator('svg, canvas').count()).toBeGreaterThan(
          0,
        );
      }
    },
  );

  test('a swatch copies its hex, its name or a variable that the page resolves to it', async () => {
    const page = await visit('gallery/divergent.html', { colorScheme: 'dark' });
    await choose(page, 'Variant', 'Violet–red');
    const copied = async (spelling) => {
      await choose(page, 'A swatch copies its', spelling);
      await page.locator('.swatches button').last().press('Enter');
      return clipboard(page);
    };
    const hex = hw.getNamedColour('d-red-10-d');
    expect(await copied('Hex')).toBe(hex);
    expect(await copied('Name')).toBe('d-red-10-d');
    expect(await copied('CSS variable')).toBe('var(--hw-divergent-red-violet-0)');
    expect(
      await page.evaluate(() =>
        getComputedStyle(document.body).getPropertyValue('--hw-divergent-red-violet-0'),
      ),
    ).toBe(hex);
  });

  test('a step between two stops copies its hex, and says why', async () => {
    const page = await visit('gallery/divergent.html');
    await choose(page, 'Steps on each side', '3');
    await choose(page, 'A swatch copies its', 'Name');
    await page.locator('.swatches button').nth(1).press('Enter');
    await page.getByText('lies between two stops').waitFor();
    expect(await clipboard(page)).toBe(hw.getDivergentSteppedPalette(3, ['blue', 'red'])[1]);
  });

  test('the vision switch paints the page as simulateVision says', async () => {
    const page = await visit('gallery/gender.html');
    await page.getByLabel('Simulate a colour vision').selectOption('deuteranopia');
    const picture = await page.locator('.swatches .colour').nth(1).screenshot();
    const seen = await page.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(20, 20).getContext('2d');
        context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        return [...context.getImageData(10, 10, 1, 1).data];
      },
      [...picture],
    );
    const { r, g, b } = simulateVision(hw.getGenderPalette().female.colour, 'deuteranopia');
    [r, g, b].forEach((channel, i) => expect(Math.abs(channel * 255 - seen[i])).toBeLessThan(3));
  });
});
