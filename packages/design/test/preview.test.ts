import { simulateVision } from '@huewright/colour';
import { expect, it } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { toPreviewHtml, toTokenSet } from '../src';
import { BLUES, OKABE_ITO, RED_BLUE } from './palettes';

const palettes = { categorical: OKABE_ITO, sequential: BLUES, diverging: RED_BLUE };

describeInBrowser('the preview', (newPage) => {
  async function open(set, options) {
    const page = await newPage(options);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.setContent(toPreviewHtml(set));
    return { page, requests };
  }

  it('draws and audits each palette in each mode, loads nothing, and fits a phone', async () => {
    const set = toTokenSet({ light: palettes, dark: palettes });
    const { page, requests } = await open(set, { viewport: { width: 360, height: 700 } });
    expect(await page.getByRole('img').count()).toBe(18);
    expect(await page.locator('.panel.light li').first().textContent()).toMatch(
      /^#e69f00 has 2.25:1 on #ffffff, and needs 3:1. Thin lines .*Fix: #e69f00 → #/,
    );
    expect(requests).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it.each([
    ['deuteranopia', '#d55e00'],
    ['tritanopia', '#d55e00'],
    ['tritanopia', '#3c78d8'],
    ['tritanopia', '#009e73'],
  ])('shows the charts with %s as simulateVision does for %s', async (vision, colour) => {
    const { page } = await open(toTokenSet({ light: { categorical: [colour] } }));
    await page.getByLabel(vision).check();
    const shot = await page.getByRole('img', { name: 'Stacked bars' }).screenshot();
    const pixel = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return [...context.getImageData(image.width / 2, image.height / 2, 1, 1).data];
      },
      [...shot],
    );
    const { r, g, b } = simulateVision(colour, vision);
    [r, g, b].forEach((value, i) => expect(Math.abs(pixel[i] - value * 255)).toBeLessThan(4));
  });

  it('puts a mode such as dark-high on the dark page, and advises on a sound ramp', async () => {
    const set = { ...toTokenSet({ light: { sequential: BLUES } }), modes: ['dark-high'] };
    const { page } = await open(set);
    const text = await page.locator('.panel.dark').textContent();
    expect(text).toMatch(/on #141414.*This ramp is sound/s);
    expect(text).not.toContain('fails');
  });

  it('keeps names and values as text', async () => {
    const text = '</title><b id="x">"A" & \'B\'</b>';
    const set = toTokenSet(
      { light: { categorical: ['red'], sequential: ['red', text] } },
      { name: text },
    );
    set.metadata.description = set.palettes[0].name = set.palettes[0].description = text;
    set.modes = [text];
    const { page } = await open(set);
    expect(await page.locator('#x').count()).toBe(0);
    expect(await page.locator('h1').textContent()).toBe(text);
    expect(await page.locator('section').last().textContent()).toContain(
      `${text} is not a fixed colour`,
    );
  });
});
