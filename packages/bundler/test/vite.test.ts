import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { writeFiles } from '#support/scratch';
import huewright from '../src/vite';
import { APP, BROKEN_APP, paletteFile, PATIENCE, project } from './app';
import { colour, overlay, PAGE, visit } from './dev-server';

const configOf = (root, options = { input: 'brand.yaml' }) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [huewright(options)],
});

async function buildText(root, options?) {
  const { output } = await build({ ...configOf(root, options), build: { write: false } });
  return (extension) => {
    const { code, source } = output.find(({ fileName }) => fileName.endsWith(extension));
    return code ?? source;
  };
}

test('builds both modules', async () => {
  const text = await buildText(project({ ...APP, ...PAGE }));
  expect(text('.css')).toMatch(/--palette-ink: ?#123456/);
  expect(text('.js')).toContain('#123456');
});

test('takes its input and options from the config, else the built-in palettes', async () => {
  const config = JSON.stringify({ inputs: ['brand.yaml'], options: { selector: '.chart' } });
  const root = project({ ...APP, ...PAGE, 'huewright.config.json': config });
  expect((await buildText(root, {}))('.css')).toContain('.chart{--palette-ink');
  expect((await buildText(root, { config: false }))('.css')).toContain('--hw-categorical-1');
});

test('asks which of several inputs to serve', async () => {
  const root = project({ ...APP, ...PAGE, 'huewright.config.json': '{ "inputs": ["a", "b"] }' });
  await expect(buildText(root, {})).rejects.toThrow('The config has 2 inputs');
});

test("a diagnostic is one of Vite's errors, with its place", async () => {
  const root = project({ ...BROKEN_APP, ...PAGE });
  await expect(buildText(root)).rejects.toMatchObject({
    loc: { file: join(root, 'parts/palette.yaml'), line: 2 },
    message: expect.stringContaining('nowhere'),
  });
});

test('writes types that know the names', async () => {
  const root = project({ ...APP, ...PAGE });
  await buildText(root, { input: 'brand.yaml', dts: 'types/tokens.d.ts' });
  expect(readFileSync(join(root, 'types/tokens.d.ts'), 'utf8')).toContain('| "color-text"');
});

describeInBrowser('in the dev server', (newPage) => {
  async function open(files, folder = '') {
    const root = project(files);
    const input = join(root, 'brand.yaml');
    return {
      ...(await visit(createServer, configOf(join(root, folder), { input }), newPage)),
      edit: (ink) => writeFiles(root, { 'parts/palette.yaml': paletteFile(ink) }),
    };
  }

  test('an edit to an import outside the root restyles the page without a reload', async () => {
    const app = {
      'app/index.html': PAGE['index.html'],
      'app/main.js': "import 'virtual:huewright.css'",
    };
    const { page, poll, edit } = await open({ ...APP, ...app }, 'app');
    await poll(colour).toBe('rgb(18, 52, 86)');
    await page.evaluate(() => (window.survived = true));
    edit('#010203');
    await poll(colour).toBe('rgb(1, 2, 3)');
    expect(await page.evaluate(() => window.survived)).toBe(true);
  });

  test('an error shows in the overlay until it is mended, and the script follows', async () => {
    const { poll, edit } = await open({ ...APP, ...PAGE });
    await poll(() => window.found).toBe('#123456');
    edit('$nowhere');
    await poll(overlay).toContain('palette.yaml:2');
    edit('#010203');
    await poll(() => window.found).toBe('#010203');
    await poll(colour).toBe('rgb(1, 2, 3)');
    await poll(overlay).toBeUndefined();
  });

  test('a page that connects after the error still shows it', async () => {
    const { page, poll } = await open({ ...BROKEN_APP, ...PAGE, 'late.html': '<p></p>' });
    await poll(overlay).toContain('nowhere');
    const late = await newPage();
    await late.goto(new URL('late.html', page.url()).href);
    await expect.poll(() => late.evaluate(overlay), PATIENCE).toContain('nowhere');
    await late.close();
  });

  test('a page that starts broken recovers', async () => {
    const { poll, edit } = await open({ ...BROKEN_APP, ...PAGE });
    await poll(overlay).toContain('nowhere');
    edit('#010203');
    await poll(colour).toBe('rgb(1, 2, 3)');
  });
});
