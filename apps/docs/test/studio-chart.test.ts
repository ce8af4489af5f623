import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getDefaultCategoricalPalette } from '@huewright/tokens';
import { expect, onTestFinished, test } from 'vitest';
import { findViolations } from './axe';
import { choose, clipboard, describeSite, settle } from './site';
import { button, drop, press, saved } from './studio-page';

const CLI = fileURLToPath(new URL('../../../packages/cli/dist/bin.js', import.meta.url));
const SAMPLE = readFileSync(new URL('../src/studio/chart/start/sample.svg', import.meta.url));
const SAMPLE_COLOURS = ['#d1493f', '#4f8f35', '#3f7fd0', '#9467cf'];

const bars = (fills, extra = '') =>
  `<svg viewBox="0 0 400 200">${extra}${fills
    .map(
      (fill, i) =>
        `<rect x="${20 + i * 60}" y="${30 + i * 12}" width="44" height="${150 - i * 12}" fill="${fill}"/>`,
    )
    .join('')}</svg>`;

const grade = (page) => page.locator('.chart-verdict').textContent();
const listed = (page) => page.locator('.found li .mono').allTextContents();
const newColours = (page) => page.getByRole('list', { name: 'The new colours' });

async function give(page, name, contents) {
  await drop(page.locator('#studio-panel > div:visible'), name, contents);
  await page.locator(`h2:text-is("${name}"), .problem:has-text("${name}")`).waitFor();
}

/** The sample, as the browser saves it in another format. */
async function sampleAs(page, type) {
  const url = await page
    .locator('.invitation img')
    .first()
    .evaluate(async (image, type) => {
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 400 });
      canvas.getContext('2d').drawImage(image, 0, 0, 640, 400);
      return canvas.toDataURL(type);
    }, type);
  return Buffer.from(url.split(',')[1], 'base64');
}

/** The colour at a place in the sample, in one of the pictures. */
const shownAt = (page, name, x, y) =>
  page.getByRole('img', { name, exact: true }).evaluate(
    (canvas, [x, y]) => {
      const scale = canvas.width / 640;
      const probe = new OffscreenCanvas(1, 1).getContext('2d');
      probe.drawImage(canvas, -Math.round(x * scale), -Math.round(y * scale));
      const { data } = probe.getImageData(0, 0, 1, 1);
      return `#${[...data.subarray(0, 3)].map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    },
    [x, y],
  );

async function clickAt(page, x, y) {
  const picture = page.getByRole('img', { name: 'Your chart', exact: true });
  const scale = (await picture.boundingBox()).width / 640;
  await picture.click({ position: { x: x * scale, y: y * scale } });
}

/** What `huewright fix` makes of the same file. */
function fixByCommand(name, contents) {
  const folder = mkdtempSync(join(tmpdir(), 'huewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), contents);
  const output = name.endsWith('.svg') ? ['-o', 'mended.svg'] : [];
  const json = execFileSync(process.execPath, [CLI, 'fix', name, '--json', ...output], {
    cwd: folder,
  });
  const svg = output.length > 0 && readFileSync(join(folder, 'mended.svg'), 'utf8');
  return { ...JSON.parse(json).palettes[0], svg };
}

describeSite('checking a chart in the studio', (visit) => {
  const TAB = 'studio.html#tab=chart';

  test('goes from the home page’s sample to the SVG that the command writes', async () => {
    const page = await visit('index.html');
    await press(page, 'Try a sample');
    expect(await grade(page)).toMatch(/^Poor\. Some readers cannot tell/);
    expect(await listed(page)).toEqual(SAMPLE_COLOURS);
    expect(await page.locator('.found .pin.confused').count()).toBe(4);
    await settle(page);
    expect(await shownAt(page, 'Your chart, simulated: Greyscale', 200, 150)).toMatch(
      /^#(..)\1\1$/,
    );

    const { name, text } = await saved(page, 'Download the mended SVG');
    expect(name).toBe('sample-mended.svg');
    expect(text).toBe(fixByCommand('sample.svg', SAMPLE).svg);
    expect(await findViolations(page)).toEqual([]);
    await give(page, name, text);
    expect(await grade(page)).toMatch(/^Good/);
  });

  test.for(['png', 'jpeg'])('mends a pasted %s as the command does, in a preview', async (type) => {
    const page = await visit(TAB, { colorScheme: 'dark', viewport: { width: 360, height: 740 } });
    const bytes = await sampleAs(page, `image/${type}`);
    await page.evaluate(
      (bytes) => {
        const clipboardData = new DataTransfer();
        clipboardData.items.add(new File([Uint8Array.from(bytes)], 'image'));
        dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
      },
      [...bytes],
    );
    const { before, colours } = fixByCommand(`chart.${type}`, bytes);
    await press(page, 'Copy the new colours');
    expect(await listed(page)).toEqual(before.colours);
    expect(await clipboard(page)).toBe(colours.join(', '));
    expect(await page.getByText('a repainted preview').count()).toBe(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    if (type === 'jpeg') return;
    expect(await shownAt(page, 'Your chart, mended', 200, 150)).toBe(colours[0]);
    await choose(page, 'See both with', 'Greyscale');
    await settle(page);
    expect(await shownAt(page, 'Your chart, mended', 200, 150)).toMatch(/^#(..)\1\1$/);
  });

  test('takes corrections by mouse and keyboard, and mends what is listed', async () => {
    const page = await visit(TAB);
    const [red, green, blue, purple] = SAMPLE_COLOURS;
    await press(page, 'Try a sample');
    await press(page, 'Remove colour 4');
    await press(page, 'Remove colour 2');
    expect(await grade(page)).toMatch(/^Good/);
    expect(await page.getByText('Only the colours in your list').count()).toBe(1);
    await clickAt(page, 620, 20);
    await clickAt(page, 420, 150);
    expect(await listed(page)).toEqual([red, blue, green]);
    expect(await grade(page)).toMatch(/^Poor/);

    await press(page, 'Replace colour 2');
    await clickAt(page, 420, 150);
    expect(await page.locator('.found .notice').textContent()).toContain('That is colour 3');
    await clickAt(page, 570, 150);
    expect(await listed(page)).toEqual([red, purple, green]);
    await press(page, 'Undo');
    await press(page, 'Remove colour 2');
    await press(page, 'Add a colour');
    for (let i = 0; i < 5; i++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Enter');
    expect(await listed(page)).toEqual([red, green, blue]);

    await newColours(page).waitFor();
    expect(await page.getByText('This grade is for the colours in your list').count()).toBe(1);
    const { text } = await saved(page, 'Download the mended SVG');
    await press(page, 'Copy the new colours');
    const mended = (await clipboard(page)).split(', ');
    expect(mended).not.toEqual([red, green, blue]);
    expect(text.match(/(?<=<g fill=")#\w+/g).slice(1)).toEqual([...mended, purple]);
  });

  test('reads our variables in either mode, and runs and fetches nothing', async () => {
    const page = await visit(TAB);
    const ours = [1, 2, 3].map((n) => `var(--hw-categorical-${n})`);
    await give(page, 'ours.svg', bars(ours, '<script>console.error("ran")</script>'));
    expect(await listed(page)).toEqual(getDefaultCategoricalPalette(3));
    await press(page, 'On a dark page');
    await page.locator('.found', { hasText: getDefaultCategoricalPalette(3, 'dark')[0] }).waitFor();

    const asked = [];
    page.context().on('request', (request) => asked.push(request.url()));
    const link = `<image href="${new URL('linked.png', page.url())}" width="9" height="9"/>`;
    await give(page, 'partial.svg', bars([...ours, 'var(--brand)'], link));
    expect(await grade(page)).toMatch(/^Not measured\..*--brand/);
    await settle(page);
    expect(asked.filter((url) => url.includes('linked'))).toEqual([]);
  });

  test('says when a grade rests on one colour, or on clicks alone', async () => {
    const page = await visit(TAB);
    await give(page, 'plain.svg', bars([], '<rect width="2" height="2" fill="#0a52bf"/>'));
    const reason = (await grade(page)).replace('Not measured. ', '').trim();
    await press(page, 'Add a colour');
    for (let i = 0; i < 31; i++) {
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.press('ArrowUp');
    }
    await page.keyboard.press('Enter');
    expect(await grade(page)).toMatch(/^Good/);
    expect(await page.locator('.report .caution').allTextContents()).toEqual([
      reason,
      expect.stringContaining('only one colour'),
    ]);
  });

  test('names one of our ramps in place of a poor one', async () => {
    const page = await visit(TAB);
    await give(page, 'rainbow.svg', bars(['#0000ff', '#00ffff', '#00c000', '#ffff00', '#ff0000']));
    await page.getByLabel('These are used for').selectOption('sequential');
    expect(await grade(page)).toMatch(/^Poor\. Some readers will misread/);
    await press(page, 'Copy the ramp');
    expect(await clipboard(page)).toMatch(/^(#\w{6}, ){4,}#\w{6}$/);
  });

  test('gives no grade to what it cannot read', async () => {
    const page = await visit(TAB);
    const png = await sampleAs(page, 'image/png');
    const huge = Buffer.from(png);
    huge.writeUInt32BE(200_000, 16);
    await give(page, 'blank.svg', bars([]));
    expect(await grade(page)).toMatch(/^Not measured/);
    for (const [name, contents, words] of [
      ['report.pdf', '%PDF-1.7', 'PDF format'],
      ['huge.png', huge, '50 megapixels'],
      ['half.png', png.subarray(0, png.length / 2), 'cut short'],
      ['table.csv', 'a,b', 'not a PNG, JPEG or SVG'],
    ]) {
      await give(page, name, contents);
      expect(await page.locator('#studio-panel .problem:visible').textContent()).toContain(words);
      expect(await button(page, 'Add a colour').count()).toBe(0);
    }
  });
});
