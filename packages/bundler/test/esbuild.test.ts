import { build } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import huewright from '../src/esbuild';
import { APP, BROKEN_APP, CSS_IMPORT, INLINE, project } from './app';

const bundle = (files, input = 'brand.yaml') =>
  build({
    absWorkingDir: project(files),
    entryPoints: ['main.js'],
    bundle: true,
    write: false,
    outdir: 'dist',
    logLevel: 'silent',
    plugins: [huewright({ input })],
  });

test('serves both modules', async () => {
  const [script, stylesheet] = (await bundle(APP)).outputFiles;
  expect(runInNewContext(`${script.text}; found`)).toBe('#123456');
  expect(stylesheet.text).toContain('--palette-ink: #123456');
});

test('hostile names reach the script as text', async () => {
  const names = ['__proto__', '");evil("', '</script>`${x}`\\'];
  const tokens = names.map((id) => ({
    id,
    path: [id],
    layer: 'raw',
    values: { light: { colour: 'red' } },
  }));
  const main =
    "import { colours } from 'virtual:huewright'; globalThis.found = Object.keys(colours.light);";
  const { outputFiles } = await bundle(
    { 'main.js': main },
    { metadata: { name: 'x' }, modes: ['light'], tokens, palettes: [] },
  );
  expect([...runInNewContext(`${outputFiles[0].text}; found`)]).toEqual(names);
});

test("diagnostics are esbuild's errors and warnings, with their place", async () => {
  const { errors } = await bundle(BROKEN_APP).catch((error) => error);
  expect(errors[0].location).toMatchObject({
    file: expect.stringContaining('palette.yaml'),
    line: 2,
  });
  const { warnings } = await bundle(
    { ...APP, 'a.css': '@theme {\n--color-a: red; --color-b: 1px }' },
    'a.css',
  );
  expect(warnings[0].location).toMatchObject({ line: 2, column: 16 });
});

test('follows an @import in a stylesheet', async () => {
  expect((await bundle(CSS_IMPORT)).outputFiles[1].text).toContain('--palette-ink: #123456');
});

test('?inline and ?raw give the stylesheet as a string', async () => {
  const [script] = (await bundle(INLINE)).outputFiles;
  expect(runInNewContext(`${script.text}; found.join()`)).toMatch(/#123456[^]*#123456/);
});
