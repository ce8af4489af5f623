import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { writeFiles } from '#support/scratch';
import { huewright } from '../src/webpack';
import {
  APP,
  BROKEN_APP,
  CSS_IMPORT,
  INLINE,
  paletteFile,
  PATIENCE,
  project,
  runWebpack,
  watchWebpack,
} from './app';

const cssLoader = createRequire(import.meta.url).resolve('css-loader');
const read = (root, name) => readFileSync(join(root, 'dist', name), 'utf8');

const withLoaders = (context) => ({
  context,
  module: { rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, cssLoader] }] },
  plugins: [huewright({ input: 'brand.yaml' }), new MiniCssExtractPlugin()],
});

test('serves both modules, the stylesheet through the loaders', async () => {
  const root = project(APP);
  expect((await runWebpack(withLoaders(root))).errors).toEqual([]);
  expect(read(root, 'main.css')).toContain('--palette-ink: #123456');
  expect(runInNewContext(`${read(root, 'main.js')}; found`)).toBe('#123456');
});

test("works with webpack's own CSS support", async () => {
  const context = project(APP);
  const plugins = [huewright({ input: 'brand.yaml' })];
  expect((await runWebpack({ context, plugins, experiments: { css: true } })).errors).toEqual([]);
  expect(read(context, 'main.css')).toContain('--palette-ink: #123456');
});

test('a cache on disk hides no change', async () => {
  const root = project(APP);
  const cache = { type: 'filesystem', cacheDirectory: join(root, 'cache') };
  await runWebpack({ ...withLoaders(root), cache });
  writeFiles(root, { 'parts/palette.yaml': paletteFile('#abcdef') });
  expect((await runWebpack({ ...withLoaders(root), cache })).errors).toEqual([]);
  expect(read(root, 'main.css')).toContain('#abcdef');
});

test("a diagnostic is one of webpack's errors, with its place", async () => {
  const root = project(BROKEN_APP);
  const { errors } = await runWebpack(withLoaders(root));
  expect(errors[0].message).toMatch(/palette\.yaml:2:\d+: error .*nowhere/);
});

test('watching follows an imported file, through an error and back', async () => {
  const root = project(APP);
  const errors = watchWebpack(withLoaders(root));
  await expect.poll(errors, PATIENCE).toBe(0);
  writeFiles(root, BROKEN_APP);
  await expect.poll(errors, PATIENCE).toBeGreaterThan(0);
  writeFiles(root, { 'parts/palette.yaml': paletteFile('#abcdef') });
  await expect.poll(errors, PATIENCE).toBe(0);
  expect(read(root, 'main.css')).toContain('#abcdef');
  expect(read(root, 'main.js')).toContain('#abcdef');
});

test('works in a package whose type is commonjs', async () => {
  const root = project({
    ...APP,
    'package.json': '{ "type": "commonjs" }',
    'main.js': "globalThis.found = require('virtual:huewright').modes.length;",
  });
  expect((await runWebpack(withLoaders(root))).errors).toEqual([]);
  expect(runInNewContext(`${read(root, 'main.js')}; found`)).toBe(1);
});

test('?inline and ?raw give the stylesheet as a string', async () => {
  const root = project(INLINE);
  expect((await runWebpack(withLoaders(root))).errors).toEqual([]);
  expect([...runInNewContext(`${read(root, 'main.js')}; found`)]).toEqual(
    Array(2).fill(expect.stringContaining('--palette-ink: #123456')),
  );
});

test("an @import works with webpack's own CSS support", async () => {
  const context = project(CSS_IMPORT);
  const plugins = [huewright({ input: 'brand.yaml' })];
  expect((await runWebpack({ context, plugins, experiments: { css: true } })).errors).toEqual([]);
  expect(read(context, 'main.css')).toContain('--palette-ink: #123456');
});

test('an @import that css-loader would leave in the page is an error that shows the way', async () => {
  const { errors } = await runWebpack(withLoaders(project(CSS_IMPORT)));
  expect(errors[0].message).toContain("write import 'virtual:huewright.css' in a script");
});
