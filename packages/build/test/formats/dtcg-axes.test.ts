import { toHex } from '@huewright/colour';
import { valueIn } from '@huewright/tokens';
import { defineConfig, parse } from '@terrazzo/parser';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/index';
import { coloursOf, readFiles } from './read-files';

const token = ($value, more = {}) => ({ $type: 'color', $value, ...more });
const px = (value) => ({ value, unit: 'px' });
const resolver = (modifiers, base = {}) => ({
  version: '2025.10',
  resolutionOrder: [
    { type: 'set', name: 'base', sources: [base] },
    ...Object.entries(modifiers).map(([name, contexts]) => ({
      type: 'modifier',
      name,
      contexts: Object.fromEntries(
        Object.entries(contexts).map(([context, tokens]) => [context, [tokens]]),
      ),
    })),
  ],
});
const BRAND = { oak: { brand: token('#004400') }, elm: { brand: token('#440000') } };
const THEME = {
  light: { accent: token('{brand}') },
  dark: { accent: token('color-mix(in srgb, {brand} 80%, white)') },
};
const BRANDED = resolver({ brand: BRAND, theme: THEME });

async function write(files, { input, options } = {}) {
  const { set } = await readFiles(files, { input });
  const [{ contents }] = (await compile({ inputs: [set], outputs: ['dtcg'], options })).outputs;
  return { contents, json: JSON.parse(contents) };
}

describe('axes', () => {
  it('say which context each mode stands in', async () => {
    const { set } = await readFiles({ 'a.json': BRANDED });
    expect(set.axes).toEqual([
      {
        name: 'brand',
        contexts: ['oak', 'elm'],
        byMode: { light: 'oak', dark: 'oak', 'light-elm': 'elm', 'dark-elm': 'elm' },
      },
      {
        name: 'theme',
        contexts: ['light', 'dark'],
        byMode: { light: 'light', dark: 'dark', 'light-elm': 'light', 'dark-elm': 'dark' },
      },
    ]);
  });

  it('keep the names Light and Dark, which are chosen in any case', async () => {
    const files = {
      'a.json': resolver({ Theme: { Dark: { a: token('#000') }, Light: { a: token('#fff') } } }),
    };
    expect((await readFiles(files)).set.modes).toEqual(['Light', 'Dark']);
    const { set } = await readFiles(files, { options: { contexts: { theme: 'dark' } } });
    expect([set.modes, coloursOf(set).a]).toEqual([['dark'], '#000000']);
  });

  it('leave brands on a dark page when the theme is held to dark', async () => {
    const { set } = await readFiles(
      { 'a.json': BRANDED },
      { options: { contexts: { theme: 'dark' } } },
    );
    expect(set.backgrounds).toEqual({ oak: '#141414', elm: '#141414' });
  });

  it('are kept by a merge, in which every brand gets the dark colours of a plain set', async () => {
    const plain = resolver({
      mode: { Light: { page: token('#fff') }, Dark: { page: token('#000') } },
    });
    for (const branded of [BRANDED, resolver({ brand: BRAND })]) {
      const { set } = await readFiles(
        { 'a.json': branded, 'b.json': plain },
        { input: { merge: ['a.json', 'b.json'] } },
      );
      const [brand, theme] = set.axes;
      const mode = set.modes.find(
        (one) => brand.byMode[one] === 'elm' && /dark/i.test(theme.byMode[one]),
      );
      expect(coloursOf(set, mode)).toMatchObject({ page: '#000000', brand: '#440000' });
    }
  });

  it('are kept by a join', async () => {
    const files = {
      'l.json': resolver({ brand: BRAND }, { page: token('#fff') }),
      'd.json': resolver({ brand: BRAND }, { page: token('#000') }),
    };
    const { set } = await readFiles(files, { input: { light: 'l.json', dark: 'd.json' } });
    expect([set.axes.length, coloursOf(set, 'dark-elm')]).toEqual([
      2,
      { page: '#000000', brand: '#440000' },
    ]);
  });
});

describe('DTCG output', () => {
  it('keeps the modifiers, so that Terrazzo gets each combination', async () => {
    const { contents } = await write({ 'a.json': BRANDED });
    const config = defineConfig({}, { cwd: new URL('.', import.meta.url) });
    const parsed = await parse(
      [{ filename: new URL('a.resolver.json', import.meta.url), src: contents }],
      { config, skipLint: true },
    );
    const accent = (brand, theme) =>
      parsed.resolver
        .apply({ brand, theme })
        .accent.$value.components.map((one) => Math.round(one * 255));
    expect([accent('elm', 'light'), accent('elm', 'dark'), accent('oak', 'dark')]).toEqual([
      [68, 0, 0],
      [105, 51, 51],
      [51, 105, 51],
    ]);
  });

  it('reads back the same, however the values depend on three axes', async () => {
    const modes = [
      'light',
      'light-high',
      'dark',
      'dark-high',
      'light-elm',
      'light-elm-high',
      'dark-elm',
      'dark-elm-high',
    ];
    const axis = (name, usual, other) => ({
      name,
      contexts: [usual, other],
      byMode: Object.fromEntries(modes.map((mode) => [mode, mode.includes(other) ? other : usual])),
    });
    const axes = [
      axis('brand', 'oak', 'elm'),
      axis('theme', 'light', 'dark'),
      axis('contrast', 'low', 'high'),
    ];
    const toToken = (id, valueAt) => ({
      id,
      path: [id],
      layer: 'semantic',
      values: Object.fromEntries(modes.map((mode, i) => [mode, valueAt(i)])),
    });
    const each = toToken('each', (i) => ({ colour: `#00000${i}` }));
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom('#111111', '#222222', 'each'), { minLength: 8, maxLength: 8 }),
        async (picks) => {
          const any = toToken('any', (i) =>
            picks[i] === 'each' ? { colour: `#00000${i}`, alias: 'each' } : { colour: picks[i] },
          );
          const set = { metadata: { name: 'Any' }, modes, axes, tokens: [each, any], palettes: [] };
          const { outputs } = await compile({ inputs: [set], outputs: ['dtcg'] });
          expect((await readFiles({ 'a.json': outputs[0].contents })).set).toEqual(set);
        },
      ),
      { seed: 15, numRuns: 30 },
    );
  });

  it("keeps each mode's own description and extensions", async () => {
    const [light, dark] = ['Day', 'Night'].map(($description) => ({
      a: token('#888', { $description, $extensions: { id: $description } }),
      b: token($description === 'Day' ? '#fff' : '#000'),
    }));
    for (const input of ['a.json', { light: 'l.json', dark: 'd.json' }]) {
      const { json } = await write(
        { 'a.json': resolver({ theme: { light, dark } }), 'l.json': light, 'd.json': dark },
        { input },
      );
      expect(json.sets.base.sources[0].a).toMatchObject({
        $description: 'Day',
        $extensions: { id: 'Day' },
      });
      expect(json.modifiers.theme.contexts.dark[0].a).toMatchObject({
        $description: 'Night',
        $extensions: { id: 'Night' },
      });
    }
  });

  it.each([
    ['hsl(360 100% 50%)', 'hsl', 0],
    ['oklch(0.5 0.1 -30)', 'oklch', 330],
    ['color(srgb 1.1 0 0)', 'oklch', expect.any(Number)],
    ['color(xyz-d65 0.9 0.95 1.05)', 'oklch', expect.any(Number)],
  ])('writes %s within the ranges of the schema', async (colour, space, hue) => {
    const { json, contents } = await write({ 'a.json': { a: token(colour) } });
    const { colorSpace, components } = json.a.$value;
    expect([colorSpace, components[space === 'hsl' ? 0 : 2]]).toEqual([space, hue]);
    const { set, problems } = await readFiles({ 'a.json': contents });
    expect([problems, toHex(valueIn(set.tokens[0], 'light').colour)]).toEqual([[], toHex(colour)]);
  });

  const OTHERS = {
    size: {
      $type: 'dimension',
      s: { $value: px(4), $description: 'Small' },
      m: { $ref: '#/size/s' },
    },
    ink: token('#111111'),
    line: {
      $type: 'border',
      $value: { color: '{ink}', width: '{size.s}', style: 'solid' },
      $extensions: { mode: { dark: {} } },
    },
  };

  it('passes other types through untouched, in their places', async () => {
    const { json } = await write({ 'a.json': OTHERS });
    expect([json.size, json.line]).toEqual([OTHERS.size, OTHERS.line]);
    expect(Object.keys(json).slice(2)).toEqual(['size', 'ink', 'line']);
  });

  it('keeps their references true when colours move or are left out', async () => {
    const moved = await write({ 'a.json': OTHERS }, { options: { prefixes: { raw: 'c' } } });
    const gone = await write({ 'a.json': OTHERS }, { options: { layers: ['semantic'] } });
    expect([moved.json.line.$value.color, gone.json.line.$value.color]).toEqual([
      '{c.ink}',
      '#111111',
    ]);
  });

  it('keeps a modifier that changes only them, and keeps them through a merge', async () => {
    const gap = (value) => ({ gap: { $type: 'dimension', $value: px(value) } });
    const files = {
      'a.json': resolver({ size: { s: gap(1), l: gap(2) } }, { a: token('#000') }),
      'b.json': OTHERS,
    };
    const { json } = await write(files, { input: { merge: ['b.json', 'a.json'] } });
    expect(json.sets.base.sources[0]).toMatchObject({ ...gap(1), size: OTHERS.size });
    expect(json.modifiers).toEqual({ size: { default: 's', contexts: { s: [], l: [gap(2)] } } });
  });

  it('does not apply a dialect twice', async () => {
    const $extensions = {
      'studio.tokens': { id: 'a', modify: { type: 'darken', value: '0.5', space: 'srgb' } },
      mode: { dark: '#888888' },
    };
    const { contents } = await write({ 'a.json': { a: token('#444444', { $extensions }) } });
    const { set, problems } = await readFiles({ 'a.json': contents });
    expect([problems, coloursOf(set).a, coloursOf(set, 'dark').a]).toEqual([
      [],
      '#222222',
      '#444444',
    ]);
  });
});

describe('merged inputs', () => {
  const merge = (files) => readFiles(files, { input: { merge: Object.keys(files) } });

  it('refer to each other, in every mode', async () => {
    const { set, problems } = await merge({
      'a.json': { text: token('{ink}'), base: token('#123456') },
      'b.json': resolver({
        theme: { light: { ink: token('{base}') }, dark: { ink: token('#eeeeee') } },
      }),
    });
    expect([problems, set.tokens[0].values]).toEqual([
      [],
      { light: { colour: '#123456', alias: 'ink' }, dark: { colour: '#eeeeee', alias: 'ink' } },
    ]);
  });

  it('mean their own token where it lost its name to an earlier one', async () => {
    const { set } = await merge({
      'a.json': { ink: token('#111111'), far: token('{text}') },
      'b.json': { ink: token('#222222'), text: token('{ink}') },
    });
    expect(coloursOf(set)).toEqual({ ink: '#111111', far: '#222222', text: '#222222' });
  });

  it('refer to the colours of another format', async () => {
    const { set } = await merge({
      'a.yaml': 'palette:\n  sea: "#0a52bf"',
      'b.json': { link: token('rgba({sea}, 0.2)') },
    });
    expect(coloursOf(set).link).toBe('#0a52bf33');
  });

  it('tell once of a name that none has', async () => {
    const { problems } = await merge({
      'a.json': { a: token('{b}'), c: token('{gone}') },
      'b.json': { b: token('#000') },
    });
    expect(problems).toEqual([expect.stringMatching(/^a.json:8:15 unknown-reference/)]);
  });
});
