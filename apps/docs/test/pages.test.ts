import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MOVED_PAGES } from '../.vitepress/redirects';
import { DIST, readBase } from '../scripts/serve-site';
import { findViolations, measureEachLookOnce } from './axe';
import { describeSite, settle } from './site';

const OLD_ADDRESSES = Object.keys(MOVED_PAGES).map((name) => `manual/${name}.html`);
const PAGES = readdirSync(DIST, { recursive: true })
  .filter((path) => path.endsWith('.html'))
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => !OLD_ADDRESSES.includes(path));
const CONTROLS = 'a[href], button, input, select, textarea, summary';

const read = (path) => readFileSync(join(DIST, path), 'utf8');

test('every link within the site leads to a file, and to a place in it', () => {
  const site = `http://site${readBase()}`;
  const dead = PAGES.flatMap((page) =>
    [...read(page).matchAll(/<(?:a|link|img|script)\b[^>]* (?:href|src)="([^"]*)"/g)]
      .map(([, link]) => new URL(link, site + page))
      .filter(({ host }) => host === 'site')
      .filter(({ href, hash }) => {
        const path = href
          .slice(site.length)
          .replace(/#.*/, '')
          .replace(/(^|\/)$/, '$1index.html');
        if (!href.startsWith(site) || !existsSync(join(DIST, path))) return true;
        // The studio's fragment holds its state. The gallery's tests open each such link.
        if (path === 'studio.html' && hash.startsWith('#tab=')) return false;
        return hash && !read(path).includes(`id="${decodeURIComponent(hash.slice(1))}"`);
      })
      .map(({ pathname, hash }) => `${page} -> ${pathname}${hash}`),
  );
  expect(PAGES).toEqual(expect.arrayContaining(['index.html', 'api/tokens.html']));
  expect(dead).toEqual([]);
});

test('each old address of the manual leads to a page that is there', () => {
  const targets = OLD_ADDRESSES.map((path) => `manual/${/url=\.\/([^"]+)/.exec(read(path))[1]}`);
  expect(PAGES).toEqual(expect.arrayContaining(targets));
});

const findCutTables = (tables) =>
  tables
    .filter((table) => table.scrollWidth > table.clientWidth + 1)
    .map((table) => `A table hides columns: ${table.textContent.slice(0, 60)}`);

async function view(page, colorScheme, width) {
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height: 740 });
  await page.waitForSelector(colorScheme === 'dark' ? 'html.dark' : 'html:not(.dark)');
  await settle(page);
}

const stopTransitions = (page) =>
  page.addStyleTag({ content: '* { transition: none !important }' });

/** What is wrong with a page when it is light and wide. */
async function findWideFaults(page, options) {
  await view(page, 'light', 1280);
  return findViolations(page, options);
}

/** The same when it is dark and 360 px. */
async function findNarrowFaults(page, options) {
  await view(page, 'dark', 360);
  const faults = await findViolations(page, options);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  if (width > 360) faults.push(`${width} px wide`);
  return [...faults, ...(await page.locator('main table').evaluateAll(findCutTables))];
}

/**
 * Checks each page in both views, in one tab, since a fresh one costs more than the checks.
 * `open(path)` goes from one page to the next.
 */
async function expectNoFaults(page, paths, open, narrowOptions) {
  await stopTransitions(page);
  for (const [i, path] of paths.entries()) {
    if (i > 0) await open(path);
    // The bar and the sidebar stay as they are, so they are judged with the first page.
    const exclude = i > 0 ? ['.VPNav', '.VPSidebar'] : [];
    const checks = [
      () => findWideFaults(page, { exclude }),
      () => findNarrowFaults(page, { exclude, ...narrowOptions }),
    ];
    // A change of view is slow, so each page starts in the one that the last ended in.
    for (const check of i % 2 ? checks.reverse() : checks)
      expect.soft(await check(), path).toEqual([]);
  }
}

describeSite('the site', (visit) => {
  test.for(PAGES.filter((path) => !/^(api|gallery|guides|manual)\//.test(path)))(
    '%s passes axe in both modes, and fits in 360 px',
    async (path) => expectNoFaults(await visit(path), [path]),
  );

  test(
    'each page of the gallery is linked from the one before, passes axe in both modes, and fits in 360 px',
    { timeout: 600_000 },
    async () => {
      const index = 'gallery/index.html';
      const families = PAGES.filter((path) => path.startsWith('gallery/') && path !== index);
      const page = await visit(index);
      await expectNoFaults(page, [index, ...families], async (path) => {
        await page.locator(`a[href$="/${path}"]:visible`).first().press('Enter');
        const [, title] = /<title>(.*?)<\/title>/.exec(read(path));
        await page.waitForFunction((title) => document.title === title, title);
      });
    },
  );

  test.for(['api', 'guides', 'manual'])(
    'each page of %s is in its sidebar, passes axe in both modes, and fits in 360 px',
    { timeout: 600_000 },
    async (section) => {
      const paths = PAGES.filter((path) => path.startsWith(`${section}/`));
      const page = await visit(paths[0]);
      async function open(path) {
        const link = `a[href$="/${path.replace('index.html', '')}"]`;
        await page.locator(`.VPSidebar ${link}`).press('Enter');
        await page.waitForSelector(`.VPSidebarItem.is-active > .item > ${link}`, {
          state: 'attached',
        });
      }
      await open(paths[0]);
      await measureEachLookOnce(page);
      // Prose differs between the two views only in its colours and in what scrolls.
      const runOnly = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable'];
      await expectNoFaults(page, paths, open, { runOnly });
    },
  );

  test.for([
    ['a paler colour', 'color: #bbb', ''],
    ['a darker ground', '', 'background: #444'],
    ['a faded parent', '', 'opacity: 0.2'],
  ])('text that has passed is measured again with %s', async ([, own, parent]) => {
    const page = await visit('404.html');
    const text = '<p style="color: #333">Some words</p>';
    const faultsOf = async (html) => {
      await page.locator('#app').evaluate((app, html) => (app.innerHTML = html), html);
      return findViolations(page, { runOnly: ['color-contrast'] });
    };
    await measureEachLookOnce(page);
    expect(await faultsOf(`<div>${text}</div>`)).toEqual([]);
    const changed = `<div style="${parent}">${text.replace('#333', `#333; ${own}`)}</div>`;
    // axe passes text that is out of sight, which must not vouch for the same text in sight.
    const unseen = changed.replace('<p style="', '<p style="margin-left: -9999px; width: 9em; ');
    expect(await faultsOf(unseen + changed)).toEqual([expect.stringMatching(/^color-contrast/)]);
  });

  test('one faulty mark among many is found, and the chart is left whole', async () => {
    const page = await visit('404.html');
    const marks = '<rect width="9" height="9"/>'.repeat(50);
    const chart = `<svg><g>${marks}<rect role="img" width="9" height="9"/>${marks}</g></svg>`;
    await page.locator('#app').evaluate((app, html) => (app.innerHTML = html), chart);
    expect(await findViolations(page, { runOnly: ['svg-img-alt'] })).toHaveLength(1);
    expect(await page.locator('rect').count()).toBe(101);
  });

  test.for([
    'index.html',
    'gallery/sequential.html',
    'compare.html',
    'studio.html',
    'studio.html#tab=theme',
  ])('the Tab key reaches every control of %s', async (path) => {
    const page = await visit(path);
    const count = await page.evaluate((selector) => {
      // Arrow keys move within a group of radio buttons or tabs.
      window.unreached = new Set(
        [...document.querySelectorAll(selector)]
          .filter((control) => control.checkVisibility({ visibilityProperty: true }))
          .filter(
            (control) => !control.matches('[type=radio]:not(:checked), [aria-selected=false]'),
          ),
      );
      addEventListener('focusin', ({ target }) => window.unreached.delete(target));
      return window.unreached.size;
    }, CONTROLS);
    for (let i = 0; i < count + 10; i++) await page.keyboard.press('Tab');
    expect(count).toBeGreaterThan(10);
    expect(
      await page.evaluate(() => [...window.unreached].map((control) => control.outerHTML)),
    ).toEqual([]);
  });

  test('the guides come first in the navigation and in the sidebar', async () => {
    const page = await visit('manual/build.html');
    expect(await page.locator('.VPNavBarMenuLink').first().textContent()).toBe('Guides');
    expect(await page.locator('.VPSidebar h2').first().textContent()).toBe('Guides');
  });

  test('an old address opens its new page, at the same place', async () => {
    const page = await visit('index.html');
    await page.goto(new URL('manual/limits.html#limits', page.url()).href, { waitUntil: 'commit' });
    await page.waitForURL('**/manual/build.html#limits');
    expect(await page.locator('h1').textContent()).toContain('The build');
  });

  test('the vision switch is in view on a tablet', async () => {
    const page = await visit('manual/build.html', { viewport: { width: 768, height: 1024 } });
    const { x, width } = await page.getByLabel('Simulate a colour vision').boundingBox();
    expect(x + width).toBeLessThanOrEqual(768);
  });

  test('a fence’s title shows as a file name', async () => {
    const page = await visit('manual/themes.html');
    expect(await page.locator('.named-code figcaption').first().textContent()).toMatch(
      /^\S+\.yaml$/,
    );
  });
});
