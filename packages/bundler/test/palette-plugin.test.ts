import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '#support/scratch';
import { PalettePlugin } from '../src/webpack';
import { PATIENCE, project, runWebpack, watchWebpack } from './app';

const SASS_FILE = 'resources/assets/styles/config/variables.scss';
const SASS = { [SASS_FILE]: '$colors: (brand: #00f, gray-100: #eee, paper: white);' };
const TAILWIND = {
  'tailwind.config.js': `module.exports = { theme: { colors: {
    transparent: 'transparent', brand: { DEFAULT: '#F00' }, gray: { 100: '#ddd', 500: '#888' } } } }`,
};

const site = (files, tailwind = 'tailwindcss3') =>
  project(
    { 'main.js': '', ...files },
    { sass: 'node_modules/sass', tailwindcss: `node_modules/${tailwind}` },
  );

async function run(files, options?, { tailwind, ...config } = {}) {
  const root = site(files, tailwind);
  const stats = await runWebpack({
    context: root,
    plugins: [new PalettePlugin(options)],
    ...config,
  });
  const read = (name) =>
    existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : undefined;
  const palette = JSON.parse(read('dist/palette.json') ?? 'null');
  return {
    ...stats,
    read,
    palette,
    colours: palette?.map(({ slug, color }) => `${slug} ${color}`),
  };
}

test('merges Tailwind over Sass by default', async () => {
  const { palette, errors, warnings } = await run({ ...SASS, ...TAILWIND });
  expect([errors, warnings]).toEqual([[], []]);
  expect(palette).toEqual([
    { name: 'Brand', slug: 'brand', color: '#F00' },
    { name: 'Gray', slug: 'gray-500', color: '#888' },
    { name: 'Gray 100', slug: 'gray-100', color: '#eee' },
    { name: 'Paper', slug: 'paper', color: 'white' },
  ]);
});

test('heeds priority, shades and the blacklist', async () => {
  const options = {
    priority: 'sass',
    tailwind: { shades: true },
    blacklist: ['p*', 'transparent'],
  };
  expect((await run({ ...SASS, ...TAILWIND }, options)).colours).toEqual([
    'brand #00f',
    'gray-500 #888',
    'gray-100 #eee',
  ]);
});

test('reads the files, variables and theme path that are named', async () => {
  const { colours } = await run(
    {
      's/a.scss': '$x: red; $one: (a: $x);',
      's/b.scss': '$two: (b: $x);',
      'app.css': '@theme { --color-ui-c: blue; --color-d: red }',
    },
    {
      sass: { path: 's', files: ['a.scss', 'b.scss'], variables: ['$one', 'two'] },
      tailwind: { config: 'app.css', path: 'colors.ui' },
    },
    { tailwind: 'tailwindcss' },
  );
  expect(colours).toEqual(['a red', 'b red', 'c blue']);
});

test('takes one name in place of a list', async () => {
  const options = { sass: { files: 'variables.scss', variables: '$colors' }, blacklist: 'gray*' };
  expect((await run(SASS, options)).colours).toEqual(['brand #00f', 'paper white']);
});

test('reads the config that is named, however little it looks like one', async () => {
  const files = { ...TAILWIND, 'tw.js': "module.exports = require('./tail' + 'wind.config.js')" };
  expect((await run(files, { tailwind: { config: 'tw.js' } })).colours).toContain('brand #F00');
});

test('writes one line unless pretty, under the name that is given', async () => {
  expect((await run(SASS)).read('dist/palette.json')).toMatch(/^.+\n$/);
  const { read, assets } = await run(SASS, {
    pretty: true,
    output: 'c.json',
    output_prepend: 'data/',
  });
  expect(read('dist/data/c.json')).toMatch(/^\[\n {2}\{\n/);
  expect(assets.map(({ name }) => name)).toContain('data/c.json');
});

test.each([
  ['no Tailwind', SASS],
  ['no Sass', TAILWIND],
  ['an empty Sass file', { ...TAILWIND, [SASS_FILE]: '' }],
  ['no $colors', { ...TAILWIND, [SASS_FILE]: '$gap: 1px;' }],
])('carries on with %s, when that was not asked for', async (_, files) => {
  const { errors, warnings, palette } = await run(files);
  expect([errors, warnings, palette[0].slug]).toEqual([[], [], 'brand']);
});

test.each([
  [{ tailwind: { config: 'tw.js' } }, /tw\.js.*there is none/],
  [{ sass: { files: ['variables.scss', 'more.scss'] } }, /more\.scss.*there is none/],
  [{ sass: { variables: ['color'] } }, /no Sass variable \$color\. Did you mean "colors"/],
  [{ priority: 'css' }, /"priority" must be "tailwind" or "sass"/],
  [{ sass: { files: [1] } }, /"sass.files" must be text, or a list/],
])('with %j, says what is wrong and writes nothing', async (options, message) => {
  const { errors, palette } = await run(SASS, options);
  expect([errors.map((error) => error.message), palette]).toEqual([
    [expect.stringMatching(message)],
    null,
  ]);
});

test.each([
  [SASS, { tailwind: { config: './tailwind.config.js' } }, 'there is none'],
  [SASS, { prety: true }, 'Did you mean "pretty"?'],
  [{}, {}, 'found no Tailwind or Sass colours'],
  [SASS, { sass: false }, 'found no Tailwind or Sass colours'],
])('warns, and goes on (%#)', async (files, options, message) => {
  const { errors, warnings, palette } = await run(files, options);
  expect([errors, warnings[0].message, palette]).toEqual([
    [],
    expect.stringContaining(message),
    expect.any(Array),
  ]);
});

test("a Sass error is one of webpack's, with its place", async () => {
  const { errors } = await run({ [SASS_FILE]: '\n$colors: (a: $nowhere);' });
  expect(errors).toMatchObject([{ file: expect.stringContaining('variables.scss'), loc: '2:14' }]);
});

const THEME = { wp_theme_json: true, output: 'theme.json', output_prepend: '../' };

test('updates the theme.json beside the output folder', async () => {
  const { read } = await run({ ...SASS, 'theme.json': '{\n\t"version": 2\n}\n' }, THEME);
  expect(read('theme.json')).toMatch(/^\{\n\t"version": 2,\n\t"settings"/);
  expect(JSON.parse(read('theme.json')).settings.color.palette).toHaveLength(3);
});

test('a theme.json in the output folder survives cleaning', async () => {
  const root = site({ ...SASS, 'dist/theme.json': '{"title":"Mine"}' });
  const plugins = [new PalettePlugin({ ...THEME, output_prepend: '' })];
  await runWebpack({ context: root, plugins, output: { path: join(root, 'dist'), clean: true } });
  expect(readFileSync(join(root, 'dist/theme.json'), 'utf8')).toMatch(/"Mine".*"brand"/);
});

test.each([
  ['theme.json', '{ "version": 2, }', SASS, true],
  ['a/theme.json', '{ "version": 2 }', {}, true],
  ['palette.json', '[]', { [SASS_FILE]: '$colors: (a: $nowhere);' }, false],
])('cleaning spares a %s that the build cannot replace', async (output, text, files, isTheme) => {
  const root = site({ ...files, [`dist/${output}`]: text, 'dist/stale.js': '' });
  const plugins = [new PalettePlugin({ output, wp_theme_json: isTheme })];
  await runWebpack({ context: root, plugins, output: { path: join(root, 'dist'), clean: true } });
  expect(readFileSync(join(root, 'dist', output), 'utf8')).toBe(text);
  expect(existsSync(join(root, 'dist/stale.js'))).toBe(false);
});

test.each([
  ['it cannot be parsed', SASS, '{ "version": 2, }'],
  ['there are no colours to put in it', {}, '{ "version": 2 }'],
])('leaves a theme.json alone when %s', async (_, files, text) => {
  const { read, errors, warnings } = await run({ ...files, 'theme.json': text }, THEME);
  expect([read('theme.json'), errors.length + warnings.length]).toEqual([text, 1]);
});

test('watching follows an edited preset, and a source that appears', async () => {
  const root = site({
    'tailwind.config.js': "module.exports = { presets: [require('./preset')] }",
    'preset.js': "module.exports = { theme: { colors: { a: '#111' } } }",
  });
  const errors = watchWebpack({ context: root, plugins: [new PalettePlugin()] });
  const palette = () => readFileSync(join(root, 'dist/palette.json'), 'utf8');
  await expect.poll(errors, PATIENCE).toBe(0);
  writeFiles(root, { 'preset.js': "module.exports = { theme: { colors: { a: '#222' } } }" });
  await expect.poll(palette, PATIENCE).toContain('#222');
  writeFiles(root, SASS);
  await expect.poll(palette, PATIENCE).toContain('paper');
});

const OWN = { name: 'Own', slug: 'own', color: '#ff7700' };
const BASE = JSON.stringify({ version: 3, settings: { color: { palette: [OWN] } } });

test.each([
  ['theme.json', THEME],
  ['dist/theme.json', { ...THEME, output_prepend: '' }],
])('keeps the entries of a base in %s', async (name, options) => {
  const { read, errors, warnings } = await run(
    { ...SASS, 'theme.json': BASE },
    { ...options, base: 'theme.json' },
  );
  expect([errors, warnings]).toEqual([[], []]);
  const { palette } = JSON.parse(read(name)).settings.color;
  expect(palette.map(({ slug }) => slug)).toEqual(['brand', 'own', 'gray-100', 'paper']);
  expect(read('theme.json') === BASE).toBe(name !== 'theme.json');
});

test.each([
  ['refers to it', "{ own: 'var(--wp--preset--color--own)' }", 0],
  ['has no colours', '{}', 1],
])("keeps a theme.json's colour where Tailwind %s", async (_, colors, count) => {
  const config = `module.exports = { theme: { colors: ${colors} } }`;
  const { read, errors } = await run({ 'tailwind.config.js': config, 'theme.json': BASE }, THEME);
  expect([read('theme.json'), errors.length]).toEqual([BASE, count]);
});
