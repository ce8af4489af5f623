import { join } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { compile } from '../../src';
import { toSet } from '../list-plugin';

async function write(set, format, options) {
  const { outputs, diagnostics } = await compile({ inputs: [set], outputs: [format], options });
  return outputs[0]?.contents ?? diagnostics[0].message;
}

function evaluate(source) {
  const exports = {};
  new Function('exports', ts.transpile(source, { module: 'commonjs', target: 'es2022' }))(exports);
  return exports.default;
}

function brand() {
  const palettes = [{ slug: 'series', type: 'categorical', tokens: ['link', 'wide'] }];
  const colours = { blue: '#0a52bf80', wide: 'oklch(0.7 0.3 150)', link: '@blue' };
  const set = toSet(colours, { modes: ['light', 'dark'], prefixes: { raw: 'p' }, palettes });
  set.tokens[2].values.dark = { colour: '#fff' };
  return set;
}

it('writes every colour and palette resolved, by mode, the same as JSON and as TypeScript', async () => {
  const raw = { 'p-blue': '#0a52bf80', 'p-wide': 'oklch(0.7 0.3 150)' };
  const wanted = {
    metadata: { name: 'List' },
    modes: ['light', 'dark'],
    colours: { light: { ...raw, link: '#0a52bf80' }, dark: { ...raw, link: '#fff' } },
    palettes: {
      light: { series: ['#0a52bf80', raw['p-wide']] },
      dark: { series: ['#fff', raw['p-wide']] },
    },
  };
  for (const minify of [false, true]) {
    expect(JSON.parse(await write(brand(), 'json', { minify }))).toEqual(wanted);
    expect(evaluate(await write(brand(), 'ts', { minify }))).toEqual(wanted);
  }
});

it('follows the options for layers, prefixes and mode', async () => {
  const options = { layers: ['semantic'], prefixes: { semantic: 'x' }, mode: 'dark' };
  const { colours } = JSON.parse(await write(brand(), 'json', options));
  expect(colours).toEqual({ dark: { 'x-link': '#fff' } });
  expect(await write(brand(), 'json', { mode: 'drak' })).toContain('Did you mean "dark"?');
});

it('keeps source order where names are numbers', async () => {
  const set = toSet({ 100: '#111', 900: '#999' });
  set.tokens.reverse();
  expect(await write(set, 'json', { minify: true })).toContain('{"900":"#999","100":"#111"}');
});

it('keeps any name and description as text', async () => {
  const hostile = fc.constantFrom(
    '__proto__',
    'constructor',
    '</script>',
    '"; throw 1; "',
    '${a}`*/',
  );
  const text = fc.oneof(hostile, fc.string({ unit: 'binary', minLength: 1 }));
  const property = fc.asyncProperty(text, text, async (name, description) => {
    fc.pre(!/[\s\0]/.test(name));
    const set = toSet({ a: '#000' }, { metadata: { name, description } });
    set.tokens[0].path = [name];
    for (const [format, read] of [
      ['json', JSON.parse],
      ['ts', evaluate],
    ]) {
      const written = await write(set, format);
      expect(written).not.toContain('<');
      expect(Object.entries(read(written).colours.light)).toEqual([[name, '#000']]);
      expect(read(written).metadata).toEqual({ name, description });
    }
  });
  await fc.assert(property, { numRuns: 60 });
});

it('gives TypeScript the names of the colours, modes and palettes', async () => {
  const folder = scratch({
    'tokens.ts': await write(brand(), 'ts'),
    'use.ts': `
      import tokens, { palettes, type ColourName, type PaletteName } from './tokens';
      const name: ColourName = 'link';
      const slug: PaletteName = 'series';
      export const both: '#fff'[] = [tokens.colours.dark[name], palettes.dark[slug][0]];
      export const wrong: ColourName = 'lnik';`,
  });
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'] };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([join(folder, 'use.ts')], options));
  expect(errors.map(({ messageText }) => messageText)).toEqual([expect.stringContaining('lnik')]);
});
