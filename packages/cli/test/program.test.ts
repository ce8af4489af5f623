import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { version } from '../package.json';
import { createProgram } from '../src';
import { respell } from '../src/flags/spellings';
import { BIN, huewright } from './huewright';

it.each(['--version', '-V'])('prints its version for %s', (flag) => {
  expect(huewright([flag])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

it('lists every command in its help, and gives each one --nerd', async () => {
  const { status, stdout } = huewright(['--help']);
  expect(status).toBe(0);
  for (const command of (await createProgram()).commands) {
    expect(stdout).toContain(`\n  ${command.name()} `);
    expect(command.options.map(({ long }) => long)).toContain('--nerd');
  }
});

it.each([
  [[], 'Usage: huewright'],
  [['biuld'], 'Did you mean build?'],
  [['audit', '#fff'], 'Try: huewright check'],
  [['constructor'], 'unknown command'],
  [['build', '--dryrun'], 'Did you mean --dry-run?'],
  [['build', '--format', 'cs'], 'Did you mean "css"?'],
  [['build', '--format', 'cs', '--watch'], 'Did you mean "css"?'],
  [['build', '--light', 'a'], '--light and --dark go together'],
  [['build', '--merge'], '--merge needs the inputs'],
  [['build', '--layers', 'top'], 'The layers are raw, semantic, component'],
  [['build', '--prefix', 'raw=a,b'], 'layer=prefix'],
  [['build', '--dark-mode', 'night'], 'Allowed choices'],
  [['check'], 'name a file to check'],
  [['check', '--colours', '#12,#fff'], '"#12" is not a colour'],
  [['check', '--colours', '#fff', '--type', 'sequential'], 'two colours or more'],
  [['check', 'a.toml', '--colours', '#fff'], 'not both'],
  [['check', '#000,#f00', '--background', 'paper'], 'is not a colour'],
  [['check', 'a.toml', '--pair', 'a,b,99'], 'a ratio from 1 to 21'],
])('exits 2 for the wrong usage %j', (args, message) => {
  const { status, stdout, stderr } = huewright(args, { cwd: scratch() });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

it('takes a flag in either spelling, and leaves values and files alone', () => {
  const command = new Command().option('--colours <a>').option('--tokenColor <a>');
  expect(respell(['--colors=color', '--tokenColour', 'color', '--', '--colors'], command)).toEqual([
    '--colours=color',
    '--tokenColor',
    'color',
    '--',
    '--colors',
  ]);
});

it('can be imported as an ES module once it is built', () => {
  const index = new URL('index.js', pathToFileURL(BIN));
  const script = `import { run } from '${index}'; await run(['-V']);`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script]);
  expect(`${stdout}`).toBe(`${version}\n`);
});

it('starts from bin.js too, for scripts that name that file', () => {
  const { stdout } = spawnSync(process.execPath, [BIN.replace(/cjs$/, 'js'), '-V']);
  expect(`${stdout}`).toBe(`${version}\n`);
});

it('starts without process.getBuiltinModule, which Node 21 and 22.2 lack', () => {
  const cwd = scratch({ 'older.cjs': 'delete process.getBuiltinModule;' });
  const env = { NODE_OPTIONS: '--require ./older.cjs' };
  expect(huewright(['-V'], { cwd, env }).stdout).toBe(`${version}\n`);
});

// The bundler's groups and plugins match files by name, and would say nothing if those moved.
it.for([
  ['a.tokens.json', '{ "a": { "$type": "color", "$value": "#123456" } }', 'function toCss('],
  ['a.yaml', 'theme.colors.foreground: red', 'YAMLException'],
])('loads few files, and no other command or format, to build %s', ([name, text, needed]) => {
  const cwd = scratch({
    [name]: text,
    'spy.cjs': `process.on('exit', () => console.log(JSON.stringify(Object.keys(require.cache))));`,
  });
  const env = { NODE_OPTIONS: '--require ./spy.cjs' };
  const { status, stdout } = huewright(['build', name], { cwd, env });
  expect(status).toBe(0);
  const code = JSON.parse(stdout).map((file) => readFileSync(file, 'utf8'));
  const loads = (text) => code.some((chunk) => chunk.includes(text));
  expect(code.length).toBeLessThanOrEqual(12);
  expect(
    [
      'function toCss(',
      'TomlError',
      'YAMLException',
      'function dump(',
      'CssSyntaxError',
      'function auditPalette(',
    ].filter(loads),
  ).toEqual([needed]);
});
