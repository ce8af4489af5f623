import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import huewright from '../src/rollup';
import { APP, BROKEN_APP, CSS_IMPORT, INLINE, project } from './app';

async function bundle(cwd, ...others) {
  const plugins = [huewright({ cwd, input: 'brand.yaml' }), ...others];
  const build = await rollup({ input: join(cwd, 'main.js'), plugins });
  return { ...(await build.generate({ format: 'iife' })), watchFiles: build.watchFiles };
}

test('serves the script, and emits the stylesheet as an asset', async () => {
  const root = project(APP);
  const { output, watchFiles } = await bundle(root);
  expect(runInNewContext(`${output[0].code}; found`)).toBe('#123456');
  expect(output[1].source).toContain('--palette-ink: #123456');
  expect(watchFiles).toContain(join(root, 'parts/palette.yaml'));
});

test('leaves the stylesheet to a CSS plugin', async () => {
  const transform = (code, id) =>
    /^[^\0].*\.css$/.test(id) ? `globalThis.css = ${JSON.stringify(code)}` : null;
  const { output } = await bundle(project(APP), { name: 'css', transform });
  expect(output).toHaveLength(1);
  expect(runInNewContext(`${output[0].code}; css`)).toContain('--palette-ink: #123456');
});

test('parts that are not imported are shaken out', async () => {
  const main = "import { modes } from 'virtual:huewright'; globalThis.found = modes;";
  const { output } = await bundle(project({ ...APP, 'main.js': main }));
  expect(output[0].code).not.toContain('#123456');
});

test("a diagnostic is one of Rollup's errors, with its place", async () => {
  const root = project(BROKEN_APP);
  await expect(bundle(root)).rejects.toMatchObject({
    loc: { file: join(root, 'parts/palette.yaml'), line: 2 },
    watchFiles: expect.arrayContaining([join(root, 'parts/palette.yaml')]),
  });
});

test.each([
  ['brand.yaml', "takes an object, such as { input: 'brand.yaml' }"],
  [{ inputs: ['brand.yaml'] }, 'no option "inputs". Did you mean "input"?'],
  [{ file: 'brand.yaml' }, 'Its options are input, config'],
])('the options %j are refused, not taken for none', (options, message) => {
  expect(() => huewright(options)).toThrow(message);
});

test('?inline and ?raw give the stylesheet as a string, and no asset', async () => {
  const { output } = await bundle(project(INLINE));
  expect(output).toHaveLength(1);
  expect(runInNewContext(`${output[0].code}; found.join()`)).toMatch(/#123456[^]*#123456/);
});

test('an @import is an error that shows the way', async () => {
  await expect(bundle(project(CSS_IMPORT))).rejects.toThrow(
    "import 'virtual:huewright.css' in a script",
  );
});
