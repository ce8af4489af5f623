import { scratch } from '#support/scratch';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../../../src/index';
import { compileAs, setOf } from './sets';

const FORMATS = [
  'matplotlib',
  'r',
  'vega',
  'echarts',
  'plotly',
  'tableau',
  'powerbi',
  'ase',
  'gpl',
];

test.for(FORMATS)('%s names the colours that it cannot hold as they are', async (format) => {
  const set = setOf(
    { plain: '#0a52bf', glass: '#00000080', vivid: 'oklch(0.7 0.3 150)', host: 'var(--host)' },
    { palettes: [] },
  );
  const { diagnostics, outputs } = await compileAs(format, set);
  expect(diagnostics.map(({ code, message }) => [code, message])).toEqual([
    ['not-a-fixed-colour', expect.stringContaining('host')],
    ['alpha-flattened', expect.stringContaining('"glass"')],
    ['outside-srgb', expect.stringContaining('"vivid"')],
  ]);
  expect(outputs).not.toEqual([]);
});

test('a set with no chart palette is one categorical palette, blended into its page', async () => {
  const set = setOf(
    { sea: 'rgb(10 82 191)', glass: '#ffffff80' },
    { palettes: [], modes: ['dark'] },
  );
  const { outputs } = await compileAs('echarts', set);
  expect(JSON.parse(outputs[0].contents)).toMatchObject({
    color: ['#0a52bf', '#8a8a8a'],
    backgroundColor: '#141414',
  });
});

test('the name of a mode never steers a path', async () => {
  const { outputs } = await compileAs(
    'vega',
    setOf({ a: '#000000' }, { modes: ['light', '../up'] }),
  );
  expect(outputs.map(({ path }) => basename(path))).toEqual([
    'brand-light.vega.json',
    'brand--up.vega.json',
  ]);
});

test('two modes that would share a file are an error', async () => {
  const set = setOf({ a: '#000000' }, { modes: ['high contrast', 'high/contrast'] });
  const { diagnostics } = await build({ cwd: scratch(), inputs: [set], outputs: ['gpl'] });
  expect(diagnostics.map(({ code }) => code)).toEqual(['output-clash']);
});

test('a page colour that only a browser knows is warned of', async () => {
  const set = { ...setOf({ a: '#000000' }), backgrounds: { light: 'var(--page)' } };
  const { diagnostics } = await compileAs('vega', set);
  expect(diagnostics).toMatchObject([
    { code: 'not-a-fixed-colour', message: expect.stringContaining('var(--page)') },
  ]);
});
