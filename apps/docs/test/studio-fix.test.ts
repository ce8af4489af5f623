import { distance } from '@huewright/colour';
import { auditPalette } from '@huewright/design';
import { quantize, interpolateViridis, schemeBlues } from 'd3';
import { expect, test } from 'vitest';
import { findViolations } from './axe';
import { choose, describeSite, settle } from './site';
import { button, choice, field, hexes, paste, press, steps } from './studio-page';

const FAILING = ['#d62728', '#2ca02c', '#ffdd00', '#0a2a6b'];

describeSite('mending in the studio', (visit) => {
  async function openFixAll(options) {
    const page = await visit('studio.html#light.page=fff1e5', options);
    await paste(page, FAILING.join());
    await press(page, 'Fix all');
    await settle(page);
    return page;
  }

  test('Fix all mends both modes on their pages, keeps locks, and is undone at once', async () => {
    const page = await openFixAll();
    await page.getByText('Readers with red-green colour blindness').first().waitFor();
    await field(page, 'Lock #2ca02c in dark mode').check();
    await page.getByRole('slider').fill('45');
    await settle(page);
    const cells = page.getByRole('group', { name: 'Fix for light mode' }).locator('td.colour');
    const shown = (await cells.allTextContents()).map((text) => text.trim());
    expect(shown.filter((_, i) => i % 2 === 0)).toEqual(FAILING);
    expect(await hexes(page)).toEqual(FAILING);
    expect(await findViolations(page)).toEqual([]);

    await press(page, 'Apply');
    await page.getByText('Every target is met in both modes').waitFor();
    const light = await hexes(page);
    expect(light).toEqual(shown.filter((_, i) => i % 2 === 1));
    expect(auditPalette(light, { background: '#fff1e5' }).passed).toBe(true);
    expect(await page.evaluate(() => document.activeElement.textContent)).toMatch(
      /^Good\. Every target/,
    );
    await page.getByRole('radio', { name: 'Dark', exact: true }).check();
    const dark = await hexes(page);
    expect(dark[1]).toBe('#2ca02c');
    expect(auditPalette(dark, { background: '#141414' }).passed).toBe(true);

    await press(page, 'Undo');
    expect(await hexes(page)).toEqual(FAILING);
  });

  test('Fix all keeps to its slider, and says when that stops it short', async () => {
    const page = await openFixAll({ colorScheme: 'dark', viewport: { width: 360, height: 740 } });
    await page.getByRole('slider').fill('3');
    await settle(page);
    expect(await page.getByText(/(Still|Only) (fair|poor)/).count()).toBe(2);
    expect(await findViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await press(page, 'Apply the best found');
    await page.getByText(/^(Fair|Poor)\. The categorical palette is/).waitFor();
    const furthest = Math.max(...(await hexes(page)).map((hex, i) => distance(hex, FAILING[i])));
    expect([furthest > 0, furthest <= 3]).toEqual([true, true]);
  });

  test('Fix all leaves a yellow bright where the colours are for fills', async () => {
    const page = await openFixAll();
    await choose(page, 'Graded for', 'Bars, areas, maps');
    await page.getByText('Outline the fills').first().waitFor();
    await settle(page);
    await press(page, 'Apply');
    await page.getByText('Good. Every target is met').waitFor();
    expect(distance((await hexes(page))[2], '#ffdd00')).toBeLessThan(5);
  });

  test('a sound ramp gets advice, and a misleading one fails with a fix', async () => {
    const page = await visit('studio.html');
    const audit = page.getByRole('group', { name: 'Audit of the sequential palette' });
    await choice(page, 'The type of a list').selectOption('sequential');
    for (const ramp of [quantize(interpolateViridis, 9), schemeBlues[9]]) {
      await paste(page, ramp.join());
      await expect.poll(() => steps(page, 'sequential')).toEqual(ramp);
      expect(await audit.textContent()).toContain('This ramp is sound');
      expect(await audit.textContent()).not.toContain('Fails');
    }

    await paste(page, '#f7fbff #6baed6 #9ecae1 #2171b5 #08306b');
    await audit.getByText('may take a higher value for a lower one').waitFor();
    await button(audit, 'Fix').press('Enter');
    const mended = await steps(page, 'sequential');
    await page.getByRole('radio', { name: 'Dark', exact: true }).check();
    expect(await steps(page, 'sequential')).toEqual(mended);
    const { failures } = auditPalette(mended, { type: 'sequential' });
    expect(failures.map(({ measure }) => measure)).not.toContain('reversals');

    await press(page, 'Undo');
    await press(page, 'Fix all');
    await settle(page);
    await page.getByRole('button', { name: /^Apply/ }).press('Enter');
    await page
      .getByText(/^(Good|Fair)\. /)
      .first()
      .waitFor();
    expect(auditPalette(await steps(page, 'sequential'), { type: 'sequential' }).grade).not.toBe(
      'poor',
    );
  });
});
