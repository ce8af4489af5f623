import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toHex } from '@huewright/colour';
import { describeInBrowser } from '#support/browser';
import { scratch } from '#support/scratch';
import { expect, test } from 'vitest';
import { build, check, compile } from '../../src/index';

const EDITOR = 'vars.a: red\ntheme.colors.editor.background: $a';
const run = (files, outputs?) =>
  compile({ cwd: scratch(files), inputs: [Object.keys(files)[0]], outputs });
const namesOf = ({ outputs }) => outputs.map(({ path }) => basename(path));

function copyExample() {
  const cwd = scratch();
  for (const name of ['harbour.yaml', 'chart.html'])
    cpSync(new URL(`../../../theme/example/${name}`, import.meta.url), join(cwd, name));
  return cwd;
}

test.each([
  ['sea.yaml', EDITOR, ['sea.color-theme.json']],
  ['sea.sassy.yaml', EDITOR, ['sea.color-theme.json']],
  ['sea.YML', 'vars.a: red', ['sea.css']],
  ['sea.json5', '{ vars: { a: "red" } }', ['sea.css']],
  ['sea.json', '{ "theme": { "colors": { "a": "red" } } }', ['sea.color-theme.json']],
  [
    'sea.yaml',
    `${EDITOR}\nmodes.dark.vars.a: blue`,
    ['sea.color-theme.json', 'sea-dark.color-theme.json'],
  ],
])('%s with %j is written as %j by default', async (name, text, names) => {
  expect(namesOf(await run({ [name]: text }))).toEqual(names);
});

test('imports are decoded like any input, and are watched even when missing', async () => {
  const utf16 = Buffer.from('\ufeffpalette:\r\n  é: red\r\n', 'utf16le');
  const good = await run({ 'a.yaml': 'config.import: [dé jà/b.yaml]', 'dé jà/b.yaml': utf16 });
  expect(good.outputs[0].contents).toContain('--palette-é: #ff0000');

  const bad = await run({ 'a.yaml': 'config.import: [colurs.yaml]', 'colours.yaml': '' });
  expect(bad.diagnostics).toMatchObject([
    { line: 1, message: expect.stringContaining('Did you mean "colours.yaml"?') },
  ]);
  expect(bad.files.map((file) => basename(file))).toContain('colurs.yaml');
});

test('a built VS Code theme is sent to import', async () => {
  const { diagnostics } = await run({ 'a.json': '{ "tokenColors": [] }' });
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('huewright import') }]);
});

test('a chart reaches CSS, PaletteJSON and the ts module', async () => {
  const files = { 'a.yaml': 'charts.sales: { type: categorical, colours: [navy, darkorange] }' };
  const [css, palettejson, ts] = (await run(files, ['css', 'palettejson', 'ts'])).outputs.map(
    ({ contents }) => contents,
  );
  expect(css).toContain('--color-sales-2: #ff8c00');
  expect(JSON.parse(palettejson).palettes).toMatchObject([
    { slug: 'sales', colors: [{ hex: '#000080' }, { hex: '#ff8c00' }] },
  ]);
  expect(ts).toMatch(/sales"?: \[\s*"#000080",\s*"#ff8c00"/);
});

test("check measures a theme's own pairs and charts", async () => {
  const passes = async (line) =>
    (
      await check({
        cwd: scratch({ 'a.yaml': `vars: { a: gray, b: white }\n${line}` }),
        inputs: ['a.yaml'],
      })
    ).ok;
  expect(await passes('pairs: [{ foreground: $a, background: $b, ratio: 3 }]')).toBe(true);
  expect(await passes('pairs: [{ foreground: $a, background: $b }]')).toBe(false);
  expect(await passes('charts.c: { type: categorical, colours: [navy, darkblue] }')).toBe(false);
});

test('the example passes check', async () => {
  expect(await check({ cwd: copyExample(), inputs: ['harbour.yaml'] })).toMatchObject({ ok: true });
});

describeInBrowser('the example', (newPage) => {
  test.for([
    ['light', 'harbour.color-theme.json'],
    ['dark', 'harbour-dark.color-theme.json'],
  ])(
    'gives a page, its chart and a VS Code theme the same %s colours',
    async ([colorScheme, editorFile]) => {
      const cwd = copyExample();
      await build({
        cwd,
        inputs: ['harbour.yaml'],
        outputs: ['css', 'vscode', 'json'],
        outputDir: 'dist',
      });
      const read = (name) => JSON.parse(readFileSync(join(cwd, 'dist', name), 'utf8'));
      const page = await newPage({ colorScheme });
      await page.goto(pathToFileURL(join(cwd, 'chart.html')).href);
      const painted = (selector, property) =>
        page.$$eval(
          selector,
          (nodes, name) => nodes.map((node) => getComputedStyle(node)[name]),
          property,
        );

      expect((await painted('g:first-child rect', 'fill')).map(toHex)).toEqual(
        read('harbour.resolved.json').palettes[colorScheme].cargo,
      );
      expect((await painted('body', 'backgroundColor')).map(toHex)).toEqual([
        read(editorFile).colors['editor.background'],
      ]);
      expect(read(editorFile).type).toBe(colorScheme);
    },
  );
});

test('a Tailwind config becomes a theme that builds, without the colours that only a page knows', async () => {
  const config = "module.exports = { theme: { colors: { inherit: 'inherit', sea: '#0a52bf' } } }";
  const { outputs, diagnostics } = await run({ 'tailwind.config.js': config }, ['theme']);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'not-a-fixed-colour' }]);
  const { sets } = await run({ 'a.yaml': outputs[0].contents });
  expect(sets[0].tokens.map(({ path }) => path)).toEqual([['sea']]);
});
