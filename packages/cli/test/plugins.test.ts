import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

// Three bytes a colour, so the files hold zeros and are no valid text.
const PLUGIN = `export default {
  name: 'act',
  reads: [{ name: 'colour tables', extensions: ['.act'] }],
  writes: { act: 'a table of bytes' },
  browserColours: false,
  options: {
    padTo: { type: 'number', help: 'the least size in bytes' },
    header: { type: 'boolean', flag: '--no-header', sets: false, help: 'leave out the count' },
  },
  readBytes({ bytes }) {
    const tokens = Buffer.from(bytes).toString('hex').match(/.{6}/g).map((hex, i) => (
      { id: 'c' + i, path: ['c' + i], layer: 'raw', values: { light: { colour: '#' + hex } } }));
    return { metadata: { name: 'Table' }, modes: ['light'], tokens, palettes: [] };
  },
  write({ tokens }, { stem, options: { padTo = 0, header = true } }) {
    const hex = tokens.map(({ values }) => values.light.colour.slice(1)).join('');
    const all = ((header ? '0' + tokens.length : '') + hex).padEnd(2 * padTo, '0');
    return [{ name: stem + '.out.act', bytes: Buffer.from(all, 'hex') }];
  },
};`;

function project(options = {}, files = {}) {
  const cwd = scratch({
    'act.mjs': PLUGIN,
    'huewright.config.json': JSON.stringify({ plugins: ['./act.mjs'], options }),
    'a.ACT': Buffer.from('00ff80ff0000', 'hex'),
    ...files,
  });
  return { cwd, run: (line, more) => huewright(line.split(' '), { cwd, ...more }) };
}

it('reads and writes bytes, and leaves an unchanged file alone', () => {
  const { cwd, run } = project();
  expect(run('build a.ACT -f act,css').stderr).toBe('wrote a.out.act\nwrote a.css\n');
  expect(readFileSync(join(cwd, 'a.out.act'), 'hex')).toBe('0200ff80ff0000');
  expect(readFileSync(join(cwd, 'a.css'), 'utf8')).toContain('--c0: #00ff80;');
  expect(run('build a.ACT -f act').stderr).toBe('unchanged a.out.act\n');
});

it("makes flags of a plugin's options, which win over the config", () => {
  const { run } = project({ padTo: 20 });
  const { stdout } = run('build a.ACT -f act -n --pad-to 7 --no-header', { encoding: 'hex' });
  expect(stdout).toBe('00ff80ff000000');
  expect(run('build a.ACT --pad-to wide')).toMatchObject({ status: 2 });
});

it('keeps bytes out of a dry run that prints text too, and gives them in JSON as base64', () => {
  const { run } = project();
  expect(run('build a.ACT -f act,css -n').stderr).toContain('a.out.act is binary (7 bytes)');
  const [{ base64 }] = JSON.parse(run('build a.ACT -f act -n --json').stdout).outputs;
  expect(Buffer.from(base64, 'base64').toString('hex')).toBe('0200ff80ff0000');
});

it('checks the options that a plugin declares', () => {
  const { stderr } = project({ padTo: 'wide', heder: false }).run('build a.ACT');
  expect(stderr).toContain('"options.padTo" must be a number, not "wide".');
  expect(stderr).toContain('Did you mean "header"?');
});

it('names what a plugin reads and writes, in the help and for an unknown file', () => {
  const { run } = project({}, { 'a.xyz': 'x' });
  const { stdout } = run('build --help');
  for (const text of ['--pad-to <number>', 'colour tables', 'a table of bytes', 'CSS variables'])
    expect(stdout).toContain(text);
  expect(run('build a.xyz').stderr).toContain('Give colour tables (.act), ');
});

it('gives what only a browser can work out to the formats that hold it, and warns for the rest', () => {
  const config = `module.exports = { theme: { colors: { sea: '#0a52bf', sun: '#fc0', ink: 'var(--ink)' } } };`;
  const { run } = project({}, { 'tailwind.config.js': config });
  const { status, stdout, stderr } = run('build tailwind.config.js -f css,dtcg,palettejson -n');
  expect(status).toBe(0);
  expect(stdout.match(/var\(--ink\)/g)).toHaveLength(1);
  expect(stderr).toContain('The format "dtcg" holds only fixed colours');
  expect(stderr).toContain('"ink" (var(--ink))');
});
