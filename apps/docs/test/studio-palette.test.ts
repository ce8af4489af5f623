import { schemeBlues } from 'd3';
import { expect, test } from 'vitest';
import { findViolations } from './axe';
import { choose, describeSite, settle } from './site';
import {
  button,
  choice,
  clipboard,
  download,
  field,
  generate,
  hexes,
  inAddress,
  paste,
  press,
  steps,
} from './studio-page';

const PHONE = { colorScheme: 'dark', viewport: { width: 360, height: 740 } };
const LIST = 'Brick\t#d62728\nLeaf\t#2ca02c\nSea\t#3d7fe0';

const names = (page) =>
  page.getByLabel(/^Name of colour/).evaluateAll((all) => all.map(({ value }) => value));
const focused = (page) =>
  page.evaluate(
    () => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim(),
  );
const headings = async (page) =>
  (await page.locator('.results h3').allTextContents()).map((text) => text.trim().split(' ')[0]);

describeSite('a palette of one’s own in the studio', (visit) => {
  test('keeps its names through reordering, undo, repair, a link and a download', async () => {
    const page = await visit('studio.html#tab=palettes');
    await paste(page, LIST);
    expect(await headings(page)).toEqual(['Categorical']);
    await page.getByText(/^Poor\..*Brick and Leaf are the hardest to tell apart/).waitFor();
    const pairs = page.getByRole('list', { name: 'too close: Deuteranopia' });
    expect((await pairs.textContent()).trim()).toBe('Brick and Leaf, 4.6 apart');
    await page.getByText('Brick (#d62728) and Leaf (#2ca02c) are 4.6 apart').waitFor();

    await press(page, 'Move colour 1 later');
    await expect.poll(() => focused(page)).toBe('Move colour 2 later');
    await page.keyboard.press('Enter');
    expect(await names(page)).toEqual(['Leaf', 'Sea', 'Brick']);
    expect((await pairs.textContent()).trim()).toBe('Brick and Leaf, 4.6 apart');
    await press(page, 'Remove colour 1');
    expect(await hexes(page)).toEqual(['#3d7fe0', '#d62728']);
    await press(page, 'Undo');
    await press(page, 'Add a colour');
    await field(page, 'Name of colour 4').fill('Night sky');
    await page.keyboard.press('Enter');
    expect(await findViolations(page)).toEqual([]);

    await press(page, 'Fix all');
    await settle(page);
    await press(page, 'Apply');
    await page.getByText('Every target is met').waitFor();
    await inAddress(page, (await hexes(page)).join('-').replaceAll('#', ''));
    const again = await visit(page.url());
    expect(await names(again)).toEqual(['Leaf', 'Sea', 'Brick', 'Night sky']);
    const { text } = await download(again, 'css');
    expect([...new Set(text.match(/--hw-[\w-]+/g))]).toEqual(
      ['leaf', 'sea', 'brick', 'night-sky', 1, 2, 3, 4].map((name) => `--hw-categorical-${name}`),
    );
  });

  test('says when an edit leaves the other mode behind, and offers to change both', async () => {
    const page = await visit('studio.html#tab=palettes');
    await paste(page, LIST);
    await field(page, 'Hex of colour 2').fill('#b08400');
    await page.keyboard.press('Enter');
    await page.getByText('In dark mode it is still #2ca02c').waitFor();
    await press(page, 'Use #b08400 in both');
    expect((await download(page, 'css')).text).not.toContain('#2ca02c');
  });

  test('is graded against the targets and on the pages that are chosen', async () => {
    const page = await visit('studio.html#tab=palettes');
    await paste(page, '#0a2a6b #d55e00');
    await page.getByText('palette is fair in dark mode').waitFor();
    await page.getByText('Light and dark pages, usual targets').click();
    await choose(page, 'On pages', 'Light only');
    await page.getByText('Every target is met in light mode').waitFor();
    await field(page, 'Least contrast with the page').fill('99');
    await page.keyboard.press('Enter');
    await page.getByText('is a number from 1 to 21').waitFor();
    await field(page, 'Least contrast with the page').fill('4.5');
    await page.keyboard.press('Enter');
    await press(page, 'Fix all');
    await settle(page);
    await press(page, 'Apply');
    await page.getByText('Each of your targets is met in light mode').waitFor();
    expect((await download(page, 'palettejson')).text).toContain('huewright:contrast=4.5');
  });

  test('is recognised as a ramp, until the user says otherwise', async () => {
    const page = await visit('studio.html#tab=palettes');
    await paste(page, schemeBlues[5].join());
    expect(await headings(page)).toEqual(['Sequential']);
    await page.getByText('It misses a target, but reads in the right order.').waitFor();
    await choice(page, 'The sequential ramp is used as').selectOption('categorical');
    expect([await headings(page), await hexes(page)]).toEqual([['Categorical'], schemeBlues[5]]);
    await press(page, 'Move colour 2 later');
    await press(page, 'Use them as a ramp');
    expect(await steps(page, 'sequential')).toEqual(schemeBlues[5]);
  });

  test('is generated in the bright style, and graded for fills', async () => {
    const page = await visit('studio.html#tab=palettes&count=6');
    await page.getByRole('checkbox', { name: 'Bright colours' }).check();
    await generate(page);
    expect(await hexes(page)).toHaveLength(6);
    expect(await page.getByRole('radio', { name: 'Bars, areas, maps' }).isChecked()).toBe(true);
    await page.getByText('Every target is met').waitFor();
    await inAddress(page, 'marks=fills&style=bright');
  });

  test('gains ramps only when they are asked for', async () => {
    const page = await visit('studio.html#tab=palettes');
    await paste(page, LIST);
    await press(page, 'Make ramps from #d62728');
    await press(page, 'Remove the diverging ramp');
    expect(await headings(page)).toEqual(['Categorical', 'Sequential']);
    expect(await names(page)).toEqual(['Brick', 'Leaf', 'Sea']);
  });

  test.for([{}, PHONE])(
    'is copied and saved within a few presses, from anywhere: %j',
    async (options) => {
      const page = await visit('studio.html#tab=palettes', options);
      await paste(page, LIST);
      const isOnTop = (target) =>
        target.evaluate((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        });
      expect(await isOnTop(page.getByText('Poor.', { exact: true }))).toBe(true);
      await page.locator('.findings').scrollIntoViewIfNeeded();
      for (const name of ['Download', 'Copy colours', 'Copy link'])
        expect(await isOnTop(button(page, name)), name).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(
        true,
      );

      await page.getByRole('tab', { name: 'Palettes' }).focus();
      const stops = [];
      while (stops.length < 6) {
        await page.keyboard.press('Tab');
        stops.push(await focused(page));
      }
      expect(stops).toEqual(['Undo', 'Redo', 'Format', 'Download', 'Copy colours', 'Copy link']);
      await press(page, 'Copy colours');
      await expect.poll(() => clipboard(page)).toBe(LIST);
    },
  );
});
