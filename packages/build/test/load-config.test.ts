import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch, writeFiles } from '#support/scratch';
import { loadConfig } from '../src';

const problemsOf = (files) =>
  loadConfig({ cwd: scratch(files) }).then(expect.unreachable, ({ diagnostics }) => diagnostics);

it.each([
  ['ts', `const outputs: string[] = ['scss']; export default { outputs };`],
  ['js', `module.exports = { outputs: ['scss'] };`],
  ['mjs', `export default { outputs: [await Promise.resolve('scss')] };`],
  ['json', `\ufeff{ "$schema": "x", /* why */ "outputs": ["scss"], }`],
])('reads huewright.config.%s', async (extension, text) => {
  const cwd = scratch({ [`huewright.config.${extension}`]: text });
  expect(await loadConfig({ cwd })).toMatchObject({ outputs: ['scss'], cwd });
});

it('gives only the folder where there is no config', async () => {
  const cwd = scratch();
  expect(await loadConfig({ cwd })).toEqual({ cwd });
});

it('takes paths from the config file, and plugins from paths and packages', async () => {
  const cwd = scratch({
    'setup/c.json': '{ "outputDir": "out", "plugins": ["./local", "a-package"] }',
    'setup/local.ts': `export default () => ({ name: 'local', check(): void {} });`,
    'node_modules/a-package/index.js': `module.exports = { name: 'installed', check() {} };`,
  });
  const config = await loadConfig({ cwd, file: 'setup/c.json' });
  expect(config.outputDir).toBe(join(cwd, 'setup/out'));
  expect(config.plugins.map(({ name }) => name)).toEqual(['local', 'installed']);
  expect(config.dependencies).toContain(join(cwd, 'setup/local.ts'));
});

it.each([
  ['ts', (value) => `export default ${value} as string;`],
  ['mjs', (value) => `export default ${value};`],
  ['cjs', (value) => `module.exports = ${value};`],
  ['json', (value) => `[${value}]`],
])('loads afresh, and depends on, an imported .%s file', async (extension, write) => {
  const part = `part.${extension}`;
  const cwd = scratch({
    'huewright.config.mjs': `import part from './${part}'; export default { outputs: [String(part)] };`,
    [part]: write('"css"'),
  });
  expect((await loadConfig({ cwd })).dependencies).toContain(join(cwd, part));
  writeFiles(cwd, { [part]: write('"scss"') });
  expect((await loadConfig({ cwd })).outputs).toEqual(['scss']);
});

it('reports every wrong setting at its place, with the nearest name', async () => {
  const text =
    '{\n"input": [],\n"outputs": "css",\n"pairs": [{ "foreground": "a", "ratio": 40 }]\n}';
  expect(await problemsOf({ 'huewright.config.json': text })).toMatchObject([
    { line: 2, message: 'There is no setting "input" here. Did you mean "inputs"?' },
    { line: 3, message: '"outputs" must be a list, not "css".' },
    { line: 4, message: '"pairs.0" needs "background".' },
    { line: 4, message: '"pairs.0.ratio" must be a number from 1 to 21, not 40.' },
  ]);
});

it.each([
  [{ 'huewright.config.ts': 'export default {' }, 'could not be run'],
  [{ 'huewright.config.js': 'throw new Error("mine")' }, 'could not be run: mine'],
  [{ 'huewright.config.js': 'export const config = {};' }, 'no setting "config"'],
  [{ 'huewright.config.json': '{ "plugins": ["./gone.js"] }' }, 'no file "gone.js"'],
  [{ 'huewright.config.json': '{ "options": { "minfy": true } }' }, 'Did you mean "minify"?'],
  [{ 'huewright.config.json': '{ "options": { "prefixes": "x" } }' }, 'must be an object'],
  [{ 'huewright.config.json': '{ "inputs": [""] }' }, '"inputs.0" cannot be empty'],
  [{ 'huewright.config.json': '{}', 'huewright.config.ts': '' }, 'are both here'],
])('names the cause for %j', async (files, message) => {
  expect((await problemsOf(files))[0].message).toContain(message);
});

it("lets a plugin's own options through", async () => {
  const text = `export default { plugins: [{ name: 'p', check() {} }], options: { mine: 1 } };`;
  const { options } = await loadConfig({ cwd: scratch({ 'huewright.config.js': text }) });
  expect(options).toEqual({ mine: 1 });
});
