import { createColourScale } from '@huewright/d3';
import { tsvParse } from 'd3-dsv';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findViolations } from './axe';
import { describeSite, settle } from './site';
import { choice, clipboard, drop, inAddress, press, saved } from './studio-page';

const dataset = (name) =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url));
const box = (page) => page.getByLabel('CSV, TSV, or cells');
const code = (page) => page.getByLabel('The scale as code').textContent();
const pick = (page, buffer, name = 'table.csv') =>
  page.getByLabel('Table to open').setInputFiles({ name, mimeType: 'text/csv', buffer });

describeSite('the studio’s “Your data” tab', (visit) => {
  async function open(options) {
    const page = await visit('studio.html#tab=data', options);
    await box(page).waitFor();
    return page;
  }

  test('shows the same breaks in its histogram, methods, legend and code', async () => {
    const page = await open();
    const requests = [];
    page.on('request', (request) => requests.push(request));
    const file = dataset('unemployment.tsv');
    await drop(box(page), 'unemployment.tsv', file);
    await page.getByText('unemployment.tsv: 3,218 rows').waitFor();
    await choice(page, 'Classes').selectOption('4');
    await settle(page);

    const rates = tsvParse(file.toString()).map(({ rate }) => rate);
    const textsOf = (name) => page.getByRole('img', { name }).locator('text').allTextContents();
    for (const method of ['natural', 'quantile', 'equal', 'pretty', 'log']) {
      const breaks = createColourScale(rates, { classes: 4, method }).domain();
      await page.getByRole('radio', { name: method }).check();
      const numbers = async (texts) => (await texts).map(Number);
      const onCard = await page.locator(`#${method}-figures dd`).first().textContent();
      expect(onCard.split(' · ').map(Number)).toEqual(breaks);
      expect(await numbers(textsOf('Histogram of rate'))).toEqual(expect.arrayContaining(breaks));
      expect(await numbers(textsOf('Legend of rate'))).toEqual(expect.arrayContaining(breaks));
      expect(await code(page)).toContain(`// => [${breaks.join(', ')}]`);
    }

    await page.getByRole('radio', { name: 'Vega-Lite' }).check();
    await press(page, 'Copy code');
    await page.getByText('Copied').waitFor();
    expect(await clipboard(page)).toBe(await code(page));
    expect(await clipboard(page)).toContain("import { toVegaLite } from 'huewright/charts'");
    expect((await saved(page, 'Download legend')).text).toMatch(/^<svg/);
    expect(await findViolations(page)).toEqual([]);
    // Only the site's own fonts and scripts may still be on their way.
    expect(requests.filter((request) => !request.url().includes('/assets/'))).toEqual([]);
    expect(page.url()).not.toContain('unemployment');
  });

  test('reads a spreadsheet’s files, and keeps the table through a reload', async () => {
    const page = await open();
    const text = 'Mieten 2024;\r\nStadt;Größe\r\nKöln;1.234,5\r\nZürich;17,25\r\nGraz;\r\n';
    for (const [name, buffer] of [
      ['wide.csv', Buffer.from(`\ufeff${text}`, 'utf16le')],
      ['marked.csv', Buffer.from(`\ufeff${text}`)],
      ['old.csv', Buffer.from(text, 'latin1')],
    ]) {
      await pick(page, buffer, name);
      await page.getByText(`${name}: 3 rows`).waitFor();
      expect(await code(page)).toContain("'Größe'");
      expect(await code(page)).toContain("const values = ['1.234,5', '17,25', null];");
    }
    await page.getByText('read as Windows-1252').waitFor();
    await page.getByText('row 1 (“Mieten 2024”)').waitFor();
    await pick(page, Buffer.from('PK'), 'book.xlsx');
    await page.getByText('Save the sheet as CSV').waitFor();

    await inAddress(page, 'tab=data');
    await page.reload();
    expect(await code(page)).toContain("const values = ['1.234,5', '17,25', null];");
  });

  test('asks what 1.234 means, and asks again for the next column', async () => {
    const page = await open();
    await box(page).fill('a;b\n1.234;5,678\n17;3');
    await page.getByText('What does “1.234” mean here?').waitFor();
    expect(await page.getByLabel('The scale as code').count()).toBe(0);
    await page.getByRole('radio', { name: '1234 (decimal comma)' }).check();
    expect(await code(page)).toContain("locale: 'de-DE'");
    expect(await page.getByRole('textbox', { name: 'Breaks' }).inputValue()).toBe('1000');
    await choice(page, 'Column').selectOption('b');
    await page.getByText('nothing is drawn until you choose').waitFor();
  });

  test('colours dates, text and signed numbers, on a phone in the dark', async () => {
    const page = await open({ colorScheme: 'dark', viewport: { width: 360, height: 740 } });
    await pick(page, dataset('seattle-weather.csv'));
    await choice(page, 'Column').selectOption('weather');
    expect(await page.getByRole('row', { name: /^snow/ }).textContent()).toMatch(/ 26$/);
    await choice(page, 'Column').selectOption('date');
    expect(await code(page)).toContain("const values = ['2012-01-01', '2012-01-02'");
    await choice(page, 'Column').selectOption('temp_min');
    expect(await choice(page, 'Ramp').inputValue()).toBe('Your diverging ramp');
    expect(await code(page)).toContain('middle: 0');
    expect(await page.getByRole('radio', { name: 'Log' }).isDisabled()).toBe(true);
    await settle(page);
    expect(await findViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  const rowsOf = (page) => page.getByRole('rowheader').allTextContents();

  test('puts answers in order, and lets the keyboard move them', async () => {
    const page = await open();
    await box(page).fill('id,view\n1,Agree\n2,Don’t know\n3,Disagree\n4,Neutral\n5,agree\n6,Agree');
    await choice(page, 'Column').selectOption('view');
    await page.getByText('has “Agree” and “agree”').waitFor();
    await press(page, 'Count them as one');
    expect(await rowsOf(page)).toEqual(['Disagree', 'Neutral', 'Agree', 'Don’t know']);

    await press(page, 'Move Disagree down');
    await page.keyboard.press('Enter');
    expect(await rowsOf(page)).toEqual(['Neutral', 'Agree', 'Disagree', 'Don’t know']);
    expect(await code(page)).toContain("domain: ['Neutral', 'Agree', 'Disagree', 'Don’t know']");
    await settle(page);
    expect(await findViolations(page)).toEqual([]);
  });

  test('takes codes and breaks, keeps the unit, and leaves out a total until told', async () => {
    const page = await open();
    const type = async (name, text) => {
      await page.getByRole('textbox', { name, exact: true }).fill(text);
      await page.keyboard.press('Enter');
    };
    await box(page).fill(
      'Land;Quote;Zahl\nA;3,7 %;1204\nB;5,2 %;377\nC;-999;2950\nD;9,1 %;18\nBund;6,0 %;4549\nQuelle: BA',
    );
    await page.getByText('Left out row 6 (“Bund 6,0 % 4549”) as a total').waitFor();
    await type('Codes for no data', '-999');
    await type('Breaks', '4,5; 8');
    await settle(page);
    const legend = page.getByRole('img', { name: 'Legend of Quote' }).locator('text');
    expect(await legend.allTextContents()).toEqual(['Quote', '4,5\u00a0%', '8\u00a0%', 'No data']);
    expect(await page.getByRole('row', { name: /^No data/ }).textContent()).toMatch(/ 1$/);
    expect(await code(page)).toContain("missing: ['-999']");

    await type('Breaks', '4; many');
    await page.getByText('“many” is not a number.').waitFor();
    await page.getByLabel('Round the breaks').check();
    expect(await code(page)).toContain('round: true');
    await press(page, 'Put back row 6');
    await page.getByText('Pasted: 5 rows').waitFor();
    expect(await findViolations(page)).toEqual([]);
  });

  test('says whose colours it shows, and for which page', async () => {
    const page = await visit(
      'studio.html#tab=data&only=dark&light.sequential=445566-ffeeaa&dark.sequential=445566-ffeeaa',
    );
    await box(page).fill('a,n\nx,4\ny,9\nz,7');
    await page.getByText('Your colours are for a dark page').waitFor();
    const ramps = await choice(page, 'Ramp').getByRole('option', { name: /ramp$/ }).allInnerTexts();
    expect(ramps.map((name) => name.trim())).toEqual([
      'Your sequential ramp',
      'Example diverging ramp',
    ]);
  });

  test('shows markup in a table as text', async () => {
    const page = await open();
    const markup = '<img src=x onerror=console.error(1)>';
    await box(page).fill(`key,${markup}\na,${markup}\nb,plain`);
    await page.getByRole('rowheader', { name: markup }).waitFor();
    await settle(page);
    expect(await page.locator('main img').count()).toBe(0);
  });
});
