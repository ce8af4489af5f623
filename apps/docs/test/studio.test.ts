import { auditPalette } from '@huewright/design';
import { validate } from '@huewright/palettejson';
import { compileTheme } from '@huewright/theme';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeSite, findViolations, settle } from './site';

const press = (page, name) =>
  page.getByRole('button', { name, exact: true }).first().press('Enter');
const hexes = (page) =>
  page.getByLabel(/^Hex of/).evaluateAll((fields) => fields.map(({ value }) => value));
const inAddress = (page, text) =>
  page.waitForFunction((text) => location.hash.includes(text), text);

async function generate(page, button = 'Generate') {
  await press(page, button);
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
}

async function paste(page, text) {
  await page.getByLabel('A list of colours').fill(text);
  await press(page, 'Load');
}

async function download(page, format) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, format)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

const documentNamed = (name) =>
  JSON.stringify({
    palettes: [
      {
        name,
        slug: 'pasted',
        type: 'categorical',
        colors: [{ hex: '#112233' }, { hex: '#CC5500' }],
      },
    ],
  });

describeSite('the studio', (visit) => {
  test('generates in a worker, with progress, and downloads each format', async () => {
    const page = await visit('studio.html');
    await page.getByLabel('Brand colours').fill('#0a52bf');
    await page.getByLabel('Categories').selectOption('5');
    await Promise.all([
      page.waitForEvent('worker'),
      page.getByRole('progressbar').waitFor(),
      generate(page),
    ]);
    const colours = await hexes(page);
    expect(colours).toHaveLength(5);
    expect(colours[0]).toBe('#0a52bf');

    const { name, text } = await download(page, 'PaletteJSON');
    expect(name).toBe('brand.palette.json');
    expect(validate(text)).toMatchObject({ valid: true, diagnostics: [] });
    expect(JSON.parse(text).palettes[0].colors.map(({ hex }) => hex.toLowerCase())).toEqual(
      colours,
    );
    expect((await download(page, 'CSS')).text).toContain('--hw-categorical-1: #0a52bf');
    expect((await download(page, 'Tailwind')).text).toContain('@theme');
    expect(compileTheme((await download(page, 'Theme file')).text).set.palettes).toHaveLength(3);
  });

  test('keeps an edited and locked colour, and comes back from its address', async () => {
    const page = await visit('studio.html#count=4');
    await page.getByLabel('Hex of colour 3').fill('rebeccapurple');
    await page.getByLabel('Lock colour 3').press('Space');
    await generate(page, 'Try another');
    const colours = await hexes(page);
    expect(colours).toEqual([
      expect.any(String),
      expect.any(String),
      '#663399',
      expect.any(String),
    ]);

    await inAddress(page, 'seed=2');
    const again = await visit(page.url());
    expect(await hexes(again)).toEqual(colours);
    expect(await again.getByLabel('Lock colour 3').isChecked()).toBe(true);
  });

  test('mends a pasted list, one fix at a time', async () => {
    const page = await visit('studio.html');
    await paste(page, '#d62728, #2ca02c, #ffdd00');
    const fixes = page.getByRole('button', { name: 'Fix' });
    await fixes.first().waitFor();
    expect(await findViolations(page)).toEqual([]);
    for (let i = 0; i < 6 && (await fixes.count()) > 0; i++) {
      await press(page, 'Fix');
      await settle(page);
    }
    expect(auditPalette(await hexes(page))).toMatchObject({ passed: true, colours: { length: 3 } });
  });

  test('shows markup in a pasted name as text, also when opened from a link', async () => {
    const name = '<img src=x onerror="console.error(1)"> {{ 1 + 1 }} </style>';
    const page = await visit('studio.html');
    await paste(page, documentNamed(name));
    await inAddress(page, 'img');
    for (const opened of [page, await visit(page.url())]) {
      expect((await opened.locator('h2.name').textContent()).trim()).toBe(name);
      expect(await opened.locator('main img').count()).toBe(0);
    }
    expect((await download(page, 'CSS')).name).toMatch(/^[a-z\d-]+\.css$/);
  });

  test('reads a dropped file, and picked ones in each encoding', async () => {
    const page = await visit('studio.html');
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.palette.json'));
      return transfer;
    }, documentNamed('Dropped'));
    await page.getByLabel('A list of colours').dispatchEvent('drop', { dataTransfer });
    await page.getByText('Loaded Dropped').waitFor();
    expect(await hexes(page)).toEqual(['#112233', '#cc5500']);

    for (const [name, mark, encoding] of [
      ['Café', '\ufeff', 'utf16le'],
      ['Crème', '', 'latin1'],
      ['Île', '\ufeff', 'utf8'],
    ]) {
      const buffer = Buffer.from(mark + documentNamed(name), encoding);
      await page
        .getByLabel('File to load')
        .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
      await page.getByText(`Loaded ${name}`).waitFor();
    }
  });

  test('names the cause of bad input, and loses nothing', async () => {
    const page = await visit('studio.html#count=lots');
    const before = await hexes(page);
    await page.getByText('This link is damaged').waitFor();
    await page.getByLabel('Brand colours').fill('bleu');
    await press(page, 'Generate');
    await page.getByText('“bleu” is not a colour').waitFor();
    await paste(page, '{\n"palettes": [}');
    await page.getByText('Line 2:').waitFor();
    expect(await hexes(page)).toEqual(before);
  });

  test('compiles a theme as it is typed, and leads to the place of an error', async () => {
    const page = await visit('studio.html', {
      colorScheme: 'dark',
      viewport: { width: 360, height: 740 },
    });
    await page.getByRole('tab', { name: 'Palettes' }).press('ArrowRight');
    const editor = page.getByRole('textbox', { name: 'Theme file' });
    await editor.fill('vars:\n  sea: "#006994"\n  link: $sea\n');
    expect(await page.getByLabel('The theme as CSS').textContent()).toContain(
      '--color-sea: #006994',
    );
    expect(await page.getByRole('row', { name: 'vars.link' }).textContent()).toContain('#006994');

    await editor.fill('vars:\n  sea: "#006994"\n  link: $see\n');
    await page.getByRole('button', { name: /error at 3:9/ }).press('Enter');
    expect(await editor.evaluate(({ value, selectionStart }) => value.slice(selectionStart))).toBe(
      '$see\n',
    );
    expect(await findViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await inAddress(page, 'see');
    const again = await visit(page.url());
    expect(await again.getByRole('textbox', { name: 'Theme file' }).inputValue()).toContain('$see');
  });
});
