import { gzipSync } from 'node:zlib';
import { describeInBrowser } from '#support/browser';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../scripts/serve-site';
import { settle } from './site';

const MOST_BYTES = 300_000;

/** What a server that gzips would send. A font is packed already. */
async function weightOf(url) {
  const body = Buffer.from(await (await fetch(url)).arrayBuffer());
  return Math.min(body.length, gzipSync(body).length);
}

describeInBrowser('the home page', (newPage) => {
  test.for([
    [360, 740],
    [1920, 1080],
  ])('offers a check in a first screen under 300 kB, at %i by %i', async ([width, height]) => {
    const site = await serveSite();
    onTestFinished(() => site.close());
    const page = await newPage({ viewport: { width, height } });
    const asked = new Set();
    page.on('request', (request) => request.url().startsWith('http') && asked.add(request.url()));
    await page.goto(site.url);
    await settle(page);
    // Prefetching waits until the browser is idle.
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));
    await page.waitForLoadState('networkidle');

    const urls = [...asked];
    expect(urls.filter((url) => !url.startsWith(site.url))).toEqual([]);
    expect(urls.some((url) => url.endsWith('.woff2'))).toBe(true);
    const weights = await Promise.all(urls.map(weightOf));
    const list = urls.map((url, i) => `${weights[i]} ${url}`).join('\n');
    expect(
      weights.reduce((sum, weight) => sum + weight),
      list,
    ).toBeLessThan(MOST_BYTES);

    const sample = await page.getByRole('button', { name: 'Try a sample' }).boundingBox();
    expect(sample.y + sample.height).toBeLessThan(height);

    await page.getByRole('group', { name: 'Vision' }).scrollIntoViewIfNeeded();
    await page.locator('.showpiece .chart svg[class^="plot"]').waitFor();
  });
});
