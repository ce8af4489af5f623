import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject } from './stylesheet-project';

const V3 = { tailwindcss: 'tailwindcss3' };
const V4 = { tailwindcss: 'tailwindcss' };
const readColours = (colors, options?) =>
  readProject(
    { 'tailwind.config.js': `module.exports = { theme: { colors: ${colors} } }` },
    V3,
    options,
  );

describe('a version 3 config', () => {
  test.each([
    ['tailwind.config.cjs', 'module.exports = CONFIG'],
    ['tailwind.config.mjs', 'export default CONFIG'],
    [
      'brand.ts',
      "import type { Config } from 'tailwindcss'; export default CONFIG satisfies Partial<Config>",
    ],
  ])('is read from %s', async (name, code) => {
    const text = code.replace('CONFIG', "{ theme: { colors: { ink: '#111' } } }");
    expect((await readProject({ [name]: text }, V3)).colours).toEqual({ ink: '#111' });
  });

  test.each([
    "{ theme: { extend: { colors: { red: { 500: '#111', 1000: '#222' }, ink: '#333' } } } }",
    "{ presets: [require('./preset')], theme: { extend: { colors: { a: { 2: '#444' } } } } }",
    "{ presets: [require('./preset')], theme: { colors: { own: '#444' } } }",
    "{ presets: [{ presets: [], content: ['a'], theme: { extend: { colors: { x: '#111' } } } }] }",
    "{ presets: [() => require('./preset'), { theme: { extend: { colors: { b: '#555' } } } }] }",
    '{ theme: { colors: ({ colors }) => ({ main: colors.sky }) } }',
    "{ theme: { kit: { a: '#111' }, extend: { colors: (theme) => ({ x: theme('kit.a'), y: theme('kit.b', '#222') }) } } }",
    "{ plugins: [require('tailwindcss/plugin')(() => {}, { theme: { extend: { colors: { p: '#111' } } } })] }",
    "{ plugins: [require('tailwindcss/plugin').withOptions(() => () => {}, () => ({ theme: { extend: { colors: { p: '#111' } } } }))] }",
  ])('resolves as Tailwind resolves %s', async (config) => {
    const { colours, cwd } = await readProject(
      {
        'tailwind.config.js': `module.exports = ${config}`,
        'preset.js':
          "module.exports = { theme: { colors: { a: { 1: '#111' } }, extend: { colors: { b: '#222' } } } }",
      },
      V3,
    );
    const require = createRequire(join(cwd, 'x.js'));
    const { theme } = require('tailwindcss/resolveConfig')(require('./tailwind.config.js'));
    const flatten = require('tailwindcss/lib/util/flattenColorPalette').default;
    expect(colours).toEqual(flatten(theme.colors));
  });

  test('watches the presets that it imports', async () => {
    const { files, cwd } = await readProject(
      {
        'tailwind.config.js': "module.exports = { presets: [require('./p')] }",
        'p.js': 'module.exports = {}',
      },
      V3,
    );
    expect(files).toContain(join(cwd, 'p.js'));
  });

  test('passes var() through, at full opacity', async () => {
    const { colours } = await readColours(
      "{ a: 'var(--a)', b: 'rgb(var(--b) / <alpha-value>)', c: ({ opacityValue }) => `rgba(var(--c), ${opacityValue})` }",
    );
    expect(Object.values(colours)).toEqual(['var(--a)', 'rgb(var(--b) / 1)', 'rgba(var(--c), 1)']);
  });

  test.each([
    [
      true,
      'ink=Ink|gray-100=Gray (100)|gray-500=Gray (500)|red=Red|red-100=Red (100)|sky-50=Sky (50)|sky-600=Sky (600)|midnight-light=Midnight Light|grass-light=Grass Light',
    ],
    [
      false,
      'ink=Ink|gray-500=Gray|red=Red|sky-600=Sky|midnight-light=Midnight Light|grass-light=Grass Light',
    ],
    [[100, '50'], 'ink=Ink|gray-100=Gray (100)|red=Red|red-100=Red (100)|sky-50=Sky (50)'],
    [{ 50: 'Palest', 500: '' }, 'ink=Ink|gray-500=Gray|red=Red|sky-50=Palest Sky'],
    [{ 100: '' }, 'ink=Ink|gray-100=Gray|red=Red|red-100=Red (100)'],
  ])('with the shades %j', async (shades, wanted) => {
    const { set } = await readColours(
      `{ ink: '#111', gray: { 100: '#111', 500: '#111' }, red: { DEFAULT: '#111', 100: '#111' },
         sky: { 50: '#111', 600: '#111' }, midnight: { light: '#111' }, grass: { light: '#111' } }`,
      { shades },
    );
    const found = set.tokens.map(({ id, title }) => `${id}=${title}`);
    expect(found.sort()).toEqual(wanted.split('|').sort());
  });

  test('reads another part of the theme, and suggests one that is misspelt', async () => {
    const colors = "{ brand: { DEFAULT: '#111', dark: '#222' } }";
    expect((await readColours(colors, { themePath: 'colors.brand' })).colours).toEqual({
      brand: '#111',
      dark: '#222',
    });
    expect((await readColours(colors, { themePath: 'textColor' })).colours).toEqual({
      brand: '#111',
      'brand-dark': '#222',
    });
    const { diagnostics } = await readColours(colors, { themePath: 'colors.brnad' });
    expect(diagnostics[0].message).toContain('Did you mean "brand"?');
  });

  test('reports each value that is no colour, where it stands', async () => {
    const { diagnostics } = await readColours(
      "{\n a: { x: '#111' },\n b: { x: '#12345' },\n c: undefined }",
    );
    expect(diagnostics).toMatchObject([
      { code: 'invalid-colour', line: 3, column: 7 },
      { code: 'not-a-colour', line: 4 },
    ]);
  });

  test('refuses a theme that holds itself', async () => {
    const { diagnostics } = await readColours('(() => { const a = {}; a.a = a; return a })()');
    expect(diagnostics).toMatchObject([{ code: 'limit-exceeded' }]);
  });
});

describe('a version 4 stylesheet', () => {
  const read = (css, options?, files?) => readProject({ 'app.css': css, ...files }, V4, options);

  test('gives the colours of @theme, through imports and @config', async () => {
    const { colours, diagnostics } = await read(
      `@import url("https://example.com/font.css"); @import "./more" layer(x); @import "kit"; @config "./old.js";
       :root { --color-no: red }
       @theme inline { --color-brand-500: OKLCH(0.7 0.1 200); --color-page: var(--page); --font-x: serif; --color-a\\.b: #555 }
       @theme default { --color-more: #000 }`,
      {},
      {
        'more.css': '@import "./app.css"; @layer theme { @theme { --color-more: #111 } }',
        'old.js': "export default { theme: { extend: { colors: { old: '#222', more: '#000' } } } }",
        'node_modules/kit/package.json': '{ "exports": { ".": { "style": "./kit.css" } } }',
        'node_modules/kit/kit.css': '@theme { --color-kit: #333 }',
      },
    );
    expect(diagnostics).toMatchObject([
      { code: 'outside-theme', message: expect.stringContaining('--color-no') },
    ]);
    expect(colours).toEqual({
      old: '#222',
      more: '#111',
      kit: '#333',
      'brand-500': 'OKLCH(0.7 0.1 200)',
      page: 'var(--page)',
      'a.b': '#555',
    });
  });

  test("includes Tailwind's own colours, until `initial` clears them", async () => {
    const { colours } = await read(
      '@import "tailwindcss"; @theme { --color-red-*: initial; --color-white: initial }',
      { shades: false },
    );
    expect(colours['blue-500']).toMatch(/^oklch/);
    expect(Object.keys(colours).filter((name) => /^(red|white|blue)/.test(name))).toEqual([
      'blue-500',
    ]);
    const cleared = await read(
      '@import "tailwindcss"; @theme { --color-*: initial; --color-a: red }',
    );
    expect(cleared.colours).toEqual({ a: 'red' });
  });

  test("Tailwind's own colours fill in a var() even where they are left out", async () => {
    const css = '@import "tailwindcss"; @theme { --color-brand: var(--color-indigo-600) }';
    const all = await read(css);
    const { colours, diagnostics } = await read(css, { tailwindDefaults: false });
    expect(all.colours.brand).toMatch(/^oklch/);
    expect([colours, diagnostics]).toEqual([{ brand: all.colours['indigo-600'] }, []]);
  });

  test("a page's variable passes through a theme, fallback and all", async () => {
    const values = ['var(--page, red)', 'var(--wp--preset--color--b, red)', 'var(--color-c)'];
    const { colours } = await read(
      `@theme { --color-a: ${values[0]}; --color-b: var(--b); --color-c: ${values[2]} } :root { --b: ${values[1]} }`,
    );
    expect(Object.values(colours)).toEqual(values);
  });

  test("works out Tailwind's functions", async () => {
    const { colours } = await read(
      `@theme { --color-a: oklab(0.5 0.1 0); --color-b: --theme(--color-a); --color-c: theme('colors.a / 25%');
        --color-d: --alpha(var(--color-a) / 50%) }`,
    );
    expect(Object.values(colours)).toEqual(
      ['', '', ' / 0.25', ' / 0.5'].map((alpha) => `oklab(0.5 0.1 0${alpha})`),
    );
  });

  test.each([
    ['@theme { --color-page: #fff } .dark { --color-page: #111 }'],
    [
      '@theme { --color-page: #fff } @layer theme { :root { @variant dark { --color-page: #111 } } }',
    ],
    [
      '@theme inline { --color-page: var(--page) } :root { --page: #fff } body.dark { --page: #111 }',
    ],
    [
      '@import "tailwindcss" prefix(tw); @theme { --color-page: #fff } .dark { --tw-color-page: #111 }',
    ],
  ])('%s has two modes', async (css) => {
    const { set, diagnostics } = await read(css, { tailwindDefaults: false });
    expect(diagnostics).toEqual([]);
    expect(set.tokens).toMatchObject([
      { id: 'page', values: { light: { colour: '#fff' }, dark: { colour: '#111' } } },
    ]);
  });

  test('warns where a mode cannot reach the classes', async () => {
    const { diagnostics } = await read(
      '@theme inline { --color-a: #fff } .dark { --color-a: #111 }',
    );
    expect(diagnostics).toMatchObject([{ code: 'mode-mismatch' }]);
  });

  test.each([
    [{}, ['a', 'moves'], ['outside-theme']],
    [{ allVariables: true }, ['a', 'base', 'stays', 'moves'], []],
    [{ themePath: 'colors' }, ['a'], []],
  ])('with %j, reads %j of the variables outside the theme', async (options, ids, codes) => {
    const { set, diagnostics } = await read(
      '@theme { --color-a: var(--base) } :root { --base: red; --stays: red; --moves: red } .dark { --moves: blue }',
      options,
    );
    expect([set.tokens.map(({ id }) => id), diagnostics.map(({ code }) => code)]).toEqual([
      ids,
      codes,
    ]);
  });

  test('DEFAULT gives the bare name', async () => {
    const { colours } = await read('@theme { --color-a-DEFAULT: red; --color-a-100: pink }');
    expect(colours).toEqual({ a: 'red', 'a-100': 'pink' });
  });

  test('a var() of another theme colour is an alias of it', async () => {
    const css =
      '@theme { --color-a: var(--color-b); --color-b: var(--color-c-100); --color-c-100: #111; --color-c-500: #222 }';
    const { set } = await read(css, { shades: false });
    expect(set.tokens.map(({ values }) => values.light)).toEqual([
      { colour: '#111', alias: 'b' },
      { colour: '#111' },
      { colour: '#222' },
    ]);
  });

  test.each([
    ['@theme {\n --color-a: var(--color-b); --color-b: var(--color-a) }', 'reference-cycle', 2],
    ['\n@theme { --color-a: red', 'invalid-css', 2],
    ['@theme {}\n@import "./nowhere.css";', 'import-not-found', 2],
    ['@theme {\n\n --color-a: #12 }', 'invalid-colour', 3],
    ['a { color: red }', 'no-colours', undefined],
  ])('refuses %j', async (css, code, line) => {
    const { diagnostics } = await read(css);
    expect(diagnostics.map((one) => [one.severity, one.code, one.line])).toEqual([
      ['error', code, line],
    ]);
  });
});

test.each([
  ['tailwind.config.js', "module.exports = { theme: { extend: { colors: { a: 'red' } } } }", V3],
  ['tailwind.config.js', "module.exports = { theme: { extend: { colors: { a: 'red' } } } }", V4],
  ['app.css', '@import "tailwindcss"; @theme { --color-a: red }', V4],
])("%s leaves out Tailwind's own colours on request", async (name, text, packages) => {
  expect((await readProject({ [name]: text }, packages)).colours).toHaveProperty('blue-500');
  const { colours, diagnostics } = await readProject({ [name]: text }, packages, {
    tailwindDefaults: false,
  });
  expect([colours, diagnostics]).toEqual([{ a: 'red' }, []]);
});

test('a script that does not look like a config is run only with a Tailwind option', async () => {
  const files = {
    'look.cjs': "module.exports = require('./base.cjs')",
    'base.cjs': "module.exports = { theme: { colors: { a: 'red' } } }",
  };
  expect((await readProject(files, V3)).diagnostics).toMatchObject([{ code: 'unknown-input' }]);
  expect((await readProject(files, V3, { shades: true })).colours).toEqual({ a: 'red' });
});
