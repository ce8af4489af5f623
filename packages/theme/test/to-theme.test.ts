import { createTokenSet, resolvePalettes, valueIn } from '@huewright/tokens';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { starterTheme, toTheme, toVsCodeThemes } from '../src/index';
import { setOf } from './support';

const chartsOf = (set) =>
  set.modes.map((mode) =>
    resolvePalettes(set, mode).map(({ slug, type, colours }) => ({ slug, type, colours })),
  );

test('the built-in set comes back with the same charts in both modes', () => {
  const set = createTokenSet();
  expect(chartsOf(setOf(toTheme(set)))).toEqual(chartsOf(set));
});

test("a theme's own set comes back with its aliases, pairs and backgrounds", () => {
  const set = setOf(starterTheme());
  const again = setOf(toTheme(set));
  const withoutIds = ({ tokens }) =>
    tokens.map(({ path, layer, values }) => ({ path, layer, values }));
  expect(withoutIds(again)).toEqual(withoutIds(set));
  expect(again).toMatchObject({
    metadata: set.metadata,
    pairs: set.pairs,
    backgrounds: set.backgrounds,
  });
});

test('says what a theme file cannot hold', () => {
  const set = setOf(
    'theme.colors: { a: red, b: red }\npairs: [{ foreground: $a, background: $b }]',
  );
  set.tokens[1].values.light.colour = 'currentColor';
  set.tokens[0].values.light.colour = 'color(display-p3 1 0 0)';
  set.modes = ['print', 'dark'];
  const codes = [];
  const yaml = toTheme(set, { report: ({ code }) => codes.push(code) });
  expect(setOf(yaml).tokens).toHaveLength(1);
  expect(codes).toEqual(['not-a-fixed-colour', 'rules-left-out', 'mode-renamed']);
});

test('hostile names stay text, and every token keeps its colour', () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom(
      'a',
      'a.b',
      '1',
      '2',
      '$(a)',
      'palette',
      '<<',
      '__proto__',
      ' a',
      '# x',
      'a.',
      '"',
    ),
  );
  const token = fc.record({
    path: fc.array(name, { minLength: 1, maxLength: 3 }),
    layer: fc.constantFrom('raw', 'semantic', 'component'),
  });
  fc.assert(
    fc.property(fc.array(token, { minLength: 1 }), name, (named, slug) => {
      const tokens = named.map((each, i) => ({
        ...each,
        id: `${i}`,
        values: { light: { colour: `#0000${10 + i}` }, dark: { colour: `#1000${10 + i}` } },
      }));
      const palettes = [{ slug, type: 'categorical', tokens: tokens.map(({ id }) => id) }];
      const yaml = toTheme({
        metadata: { name: slug },
        modes: ['light', 'dark'],
        tokens,
        palettes,
      });
      expect(YAML.parse(yaml).config.name).toBe(slug);
      for (const mode of ['light', 'dark'])
        expect(resolvePalettes(setOf(yaml), mode)[0].colours).toEqual(
          tokens.map((each) => valueIn(each, mode).colour),
        );
    }),
  );
});

test("keeps a chart's own targets", () => {
  const set = setOf(
    'charts.a: { type: categorical, separation: 9, contrast: 2.5, colours: [red] }',
  );
  expect(setOf(toTheme(set)).palettes).toMatchObject([{ separation: 9, contrast: 2.5 }]);
});

test("keeps a chart's own background", () => {
  const set = setOf(`
    palette: { night: '#101820' }
    charts.a: { type: categorical, background: $$night, colours: [red] }`);
  expect(setOf(toTheme(set)).palettes).toMatchObject([{ background: '#101820' }]);
});

test('warns that brand and theme become one list of modes', () => {
  const axes = ['theme', 'brand'].map((name) => ({ name, contexts: [], byMode: {} }));
  const codes = [];
  toTheme({ ...createTokenSet(), axes }, { report: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['axes-left-out']);
});

test('Light and Dark count as light and dark', () => {
  const set = setOf(`
    config: { type: dark }
    modes:
      Light: { theme.colors: { foreground: '#111111' } }
      Dark: { theme.colors: { foreground: '#eeeeee' } }`);
  expect(toVsCodeThemes(set)).toMatchObject([
    { mode: 'Dark', theme: { type: 'dark', colors: { foreground: '#eeeeee' } } },
    { mode: 'Light', theme: { type: 'light', colors: { foreground: '#111111' } } },
  ]);
  expect(setOf(toTheme(set)).modes).toEqual(['dark', 'Light']);
});
