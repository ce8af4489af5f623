// Draws the README's picture from the charts of the built site.
import { BACKGROUNDS, getDefaultCategoricalPalette, type ModeName } from '@huewright/tokens';
import { execFileSync } from 'node:child_process';
import { chromium, type Page } from 'playwright-core';
import { serveSite } from './serve-site';

const site = await serveSite();
const executablePath = process.env.CHROME_PATH;
const browser = await chromium.launch(executablePath ? { executablePath } : { channel: 'chrome' });

/** The marks of one of a page's charts, with no axes, cropped to fill the space they are given. */
async function marksOf(page: Page, path: string, index: number): Promise<string> {
  await page.goto(site.url + path);
  const chart = page.locator('.chart').nth(index).locator('svg[class^="plot"]');
  return chart.evaluate((svg: SVGSVGElement) => {
    for (const axis of svg.querySelectorAll('[aria-label*="axis"], [aria-label*="grid"]'))
      axis.remove();
    const { x, y, width, height } = svg.getBBox();
    return `<svg viewBox="${x} ${y} ${width} ${height}">${svg.innerHTML}</svg>`;
  });
}

async function panel(mode: ModeName): Promise<string> {
  // The home page draws a chart only once it is in view.
  const viewport = { width: 1280, height: 4000 };
  const page = await browser.newPage({ colorScheme: mode, viewport });
  const stretched = (svg: string): string => svg.replace('<svg', '<svg preserveAspectRatio="none"');
  const swatches = getDefaultCategoricalPalette(8, mode).map(
    (colour) => `<i style="background: ${colour}"></i>`,
  );
  return `<section style="background: ${BACKGROUNDS[mode]}">
    <header>${swatches.join('')}</header>
    ${stretched(await marksOf(page, '', 0))}
    <div style="shape-rendering: crispEdges">${await marksOf(page, '', 1)}</div>
    ${await marksOf(page, 'gallery/political.html', 1)}
    ${stretched(await marksOf(page, '', 2))}
  </section>`;
}

const STYLE = `
  body { display: flex; margin: 0 }
  section { display: grid; grid-template: 20px 170px 200px 56px / 320px 320px; gap: 24px; padding: 36px }
  header { display: flex; gap: 3px }
  i { flex: 1 }
  svg { width: 100%; height: 100% }
  header, [preserveAspectRatio] { grid-column: span 2 }`;

try {
  const page = await browser.newPage({ viewport: { width: 1472, height: 590 } });
  await page.setContent(`<style>${STYLE}</style>${await panel('light')}${await panel('dark')}`);
  // ImageMagick cuts the picture to 256 colours, which keeps the file small.
  const options = ['+dither', '-colors', '256', '-strip', 'PNG8:public/palettes.png'];
  execFileSync('convert', ['png:-', ...options], { input: await page.screenshot() });
} finally {
  await browser.close();
  site.close();
}
