import { simulateVision, toHex } from '@huewright/colour';
import * as hw from '@huewright/tokens';
import { expect, test } from 'vitest';
import { choose, clipboard, describeSite, settle } from './site';
import { download, hexes, press } from './studio-page';

const NO_DATA = '#919293';

async function coloursIn(chart, attribute) {
  const colours = await chart
    .locator(`svg[class^=plot] g > [${attribute}]`)
    .evaluateAll((marks, name) => marks.map((mark) => mark.getAttribute(name)), attribute);
  return [...new Set(colours)].map((colour) => toHex(colour));
}

/** The red, green and blue that are on the screen in the middle of each swatch. */
async function swatchPixels(page, count) {
  const picture = await page.locator('.swatches').screenshot();
  return page.evaluate(
    async ([bytes, count]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, 40).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      return Array.from({ length: count }, (_, i) => [
        ...context.getImageData(((i + 0.5) * image.width) / count, 20, 1, 1).data,
      ]);
    },
    [[...picture], count],
  );
}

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

  test('“Steps 5” shows five swatches, and they are the colours of the map', async () => {
    const page = await visit('gallery/sequential.html');
    await choose(page, 'Steps', '5');
    const swatches = await page.locator('.swatches .mono').allTextContents();
    const fills = await coloursIn(page.locator('.chart').first(), 'fill');
    expect(swatches).toHaveLength(5);
    expect(fills.sort()).toEqual([...swatches, NO_DATA].sort());
  });

  test('the charts of the home page say what their heights and colours mean', async () => {
    // They are drawn only once they are in view.
    const page = await visit('index.html', { viewport: { width: 1280, height: 3000 } });
    await page.locator('.chart').nth(2).locator('svg[class^="plot"]').waitFor();
    await settle(page);
    const [areas, , stripes] = await page.locator('.chart').all();
    expect(await areas.locator('[aria-label="y-axis tick label"] text').allTextContents()).toEqual(
      expect.arrayContaining(['0', '10']),
    );
    expect(await stripes.locator('svg[role=img] text').allTextContents()).toContain('0');
  });

  test('a family is copied whole, downloaded, and opened in the studio', async () => {
    const [light, dark] = ['light', 'dark'].map((mode) =>
      hw.getOrdinalCategoricalPalette(4, 'green', mode),
    );
    const page = await visit('gallery/ordinal.html');
    await choose(page, 'Steps', '4');
    await choose(page, 'Variant', 'Green');
    await press(page, 'Copy all');
    await expect.poll(() => clipboard(page)).toBe(light.join(', '));

    const { name, text } = await download(page, 'css');
    expect(name).toBe('ordinal-green.css');
    for (const colour of [...light, ...dark]) expect(text).toContain(colour);
    expect(text).not.toMatch(/sequential|diverging/);

    await page.getByRole('link', { name: 'Open in the studio' }).click();
    await expect
      .poll(() => hexes(page), { timeout: 20_000 })
      .toEqual(expect.arrayContaining(light));
  });

  test('the parliament’s legend names its parties', async () => {
    const page = await visit('gallery/political.html');
    expect(await page.locator('.chart svg[role=img] text').allTextContents()).toEqual(
      expect.arrayContaining(['Greens (14)', 'Labor (58)']),
    );
  });

  test('the survey runs from the most negative answer, with “Unfamiliar” last', async () => {
    const page = await visit('gallery/sentiment.html');
    const keys = await page
      .locator('.chart')
      .last()
      .locator('svg[role=img] text')
      .allTextContents();
    expect([keys[0], keys[2], keys[5]]).toEqual(['Very unfavorably', 'Neutral', 'Unfamiliar']);
  });

  test('the election map has every state, and the safest take their party’s own colour', async () => {
    const page = await visit('gallery/political.html', { colorScheme: 'dark' });
    const fills = await page
      .locator('.chart [aria-label=geo] path')
      .evaluateAll((states) => states.map((state) => state.getAttribute('fill')));
    expect(fills).toHaveLength(51);
    // Wallace led by 15 points or more in Alabama, Louisiana and Mississippi.
    const { colour } = hw.getPoliticalPalette('dark').get('gold');
    expect(fills.filter((fill) => fill === colour)).toHaveLength(3);
  });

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
    await page.getByText('has no name').waitFor();
    expect(await clipboard(page)).toBe(hw.getDivergentSteppedPalette(3, ['blue', 'red'])[1]);
  });

  test('the vision switch paints the page as simulateVision says', async () => {
    const page = await visit('gallery/categorical.html');
    for (const vision of ['deuteranopia', 'tritanopia']) {
      await page.getByLabel('Simulate a colour vision').selectOption(vision);
      const seen = await swatchPixels(page, 8);
      const errors = hw.getDefaultCategoricalPalette(8).flatMap((colour, i) => {
        const model = vision === 'tritanopia' ? 'brettel' : undefined;
        const { r, g, b } = simulateVision(colour, vision, { model });
        return [r, g, b].map((channel, j) => Math.abs(channel * 255 - seen[i][j]));
      });
      expect(Math.max(...errors), vision).toBeLessThan(4);
    }
  });
});
