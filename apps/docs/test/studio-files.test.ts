import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { FORMAT_GROUPS } from '../src/studio/output/formats';
import { setOf } from '../src/studio/output/set-of';
import { writeFormat } from '../src/studio/output/write-format';
import { toFragment } from '../src/studio/state/link';
import { describeSite } from './site';
import { DRAFT } from './studio-fixtures';
import { clipboard, download, drop, hexes, inAddress, paste, press } from './studio-page';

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

const filesIn = ({ name, bytes }) =>
  name.endsWith('.zip') ? unzipSync(new Uint8Array(bytes)) : { [name]: new Uint8Array(bytes) };

describeSite('the studio’s files', (visit) => {
  const draft = { ...DRAFT, steps: { sequential: 5 } };
  const link = `studio.html${toFragment({ tab: 'palettes', draft })}`;

  test('each format is saved by the browser as it is written in Node', async () => {
    const page = await visit(link);
    for (const format of Object.values(FORMAT_GROUPS).flatMap(Object.keys)) {
      const wanted = await writeFormat(setOf(draft), format);
      expect(filesIn(await download(page, format)), format).toEqual(filesIn(wanted));
      // Chromium drops downloads that come faster than ten a second.
      await page.waitForTimeout(110);
    }
  });

  test('a palette and a link are copied', async () => {
    const page = await visit(link, { colorScheme: 'dark' });
    await press(page, 'R');
    await page.getByText('Copied dark mode').waitFor();
    expect(await clipboard(page)).toBe('categorical_dark <- c("#eeeeee", "#c2410c", "#0a52bf")');
    await press(page, 'Copy link');
    await expect.poll(() => clipboard(page)).toBe(page.url());
  });

  test('swatch files are dropped, and a damaged one changes nothing', async () => {
    const page = await visit('studio.html');
    const target = page.getByLabel('A list of colours');
    const ase = filesIn(await writeFormat(setOf(DRAFT), 'ase'))['harbour-light.ase'];
    const tps =
      '<color-palette name="Pier" type="regular"><color>#123456</color><color>#CC5500</color></color-palette>';
    for (const [name, contents, colours] of [
      ['Swatches.ASE', ase, DRAFT.palettes.light.categorical],
      ['Preferences.tps', tps, ['#123456', '#cc5500']],
      ['sea.gpl', 'GIMP Palette\n0 0 128 Navy\n255 0 0 Buoy\n', ['#000080', '#ff0000']],
    ]) {
      await drop(target, name, contents);
      await expect.poll(() => hexes(page), { timeout: 30_000 }).toEqual(colours);
    }
    await drop(target, 'cut.ase', ase.slice(0, 50));
    await page.getByText('cut.ase was not loaded').waitFor();
    expect(await hexes(page)).toEqual(['#000080', '#ff0000']);
  });

  test('a picked file is read in each encoding', async () => {
    const page = await visit('studio.html');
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
    expect(await hexes(page)).toEqual(['#112233', '#cc5500']);
  });

  test('markup in a pasted name is shown as text, also when opened from a link', async () => {
    const name = '<img src=x onerror="console.error(1)"> {{ 1 + 1 }} </style>';
    const page = await visit('studio.html');
    await paste(page, documentNamed(name));
    await inAddress(page, 'img');
    for (const opened of [page, await visit(page.url())]) {
      expect((await opened.locator('h2.name').textContent()).trim()).toBe(name);
      expect(await opened.locator('main img').count()).toBe(0);
    }
    expect((await download(page, 'css')).name).toMatch(/^[a-z\d-]+\.css$/);
  });
});
