import { describeInBrowser } from '#support/browser';
import { toCss } from '@huewright/css';
import { BACKGROUNDS, createTokenSet } from '@huewright/tokens';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { decodePng } from '../../../src/formats/picture/png';
import { drawSvg } from '../../../src/formats/picture/svg/draw';
import { embedded, encodePng, pixelAt, PROFILES, widestGap } from './encode';
import { CASES, toSvg } from './svg-cases';

function over(page, [r, g, b, alpha]) {
  const under = parseInt(page.slice(1, 3), 16);
  return [r, g, b].map((value) => Math.round((value * alpha + under * (255 - alpha)) / 255));
}

describeInBrowser('pictures', (newPage) => {
  test.each(['light', 'dark'])(
    'each SVG is drawn as Chromium draws it on a %s page',
    async (colorScheme) => {
      const background = BACKGROUNDS[colorScheme];
      const page = await newPage({ colorScheme, viewport: { width: 40, height: 40 } });
      const ours = toCss(createTokenSet());
      for (const [name, parts] of Object.entries(CASES)) {
        const text = toSvg(parts);
        const css = `body{margin:0;background:${background}} ${name.startsWith('our') ? ours : ''}`;
        await page.setContent(`<!doctype html><style>${css}</style>${text}`);
        const wanted = pixelAt(PNG.sync.read(await page.screenshot()), 20, 20);
        const report = ({ message }) => expect.fail(`${name}: ${message}`);
        const { pixels, scale } = await drawSvg({ path: 'a.svg', text }, background, report);
        const drawn = over(background, pixelAt(pixels, 20 * scale, 20 * scale));
        expect
          .soft(widestGap(drawn, wanted), `${name}: ${drawn} for ${wanted}`)
          .toBeLessThanOrEqual(2);
      }
    },
  );

  test('a profile is applied as Chromium applies it', async () => {
    const page = await newPage({ viewport: { width: 40, height: 40 } });
    for (const profile of Object.values(PROFILES)) {
      const bytes = encodePng([[[197, 57, 50]]], { chunks: { iCCP: embedded(profile) } });
      await page.setContent(
        `<img width=30 src="data:image/png;base64,${bytes.toString('base64')}">`,
      );
      const wanted = pixelAt(PNG.sync.read(await page.screenshot()), 20, 20);
      expect(widestGap(pixelAt(decodePng(bytes, expect.fail), 0, 0), wanted)).toBeLessThanOrEqual(
        1,
      );
    }
  });
});
