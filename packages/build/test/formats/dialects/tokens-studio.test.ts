import { permutateThemes, register } from '@tokens-studio/sd-transforms';
import StyleDictionary from 'style-dictionary';
import { beforeAll, describe, expect, it } from 'vitest';
import { coloursOf, readFiles } from '../read-files';
import { differences } from './compare';

beforeAll(() => register(StyleDictionary));

const colour = ($value, modify?) => ({
  $type: 'color',
  $value,
  ...(modify && { $extensions: { 'studio.tokens': { modify } } }),
});
const theme = (name, selectedTokenSets, group?) => ({ id: name, name, group, selectedTokenSets });
const withoutDollars = (json) =>
  JSON.parse(JSON.stringify(json).replace(/"\$(value|type)"/g, '"$1"'));

async function askTokensStudio(config) {
  const transforms = [
    'ts/resolveMath',
    'ts/opacity',
    'ts/color/modifiers',
    'ts/color/css/hexrgba',
    'name/kebab',
  ];
  const dictionary = new StyleDictionary({
    log: { verbosity: 'silent' },
    preprocessors: ['tokens-studio'],
    platforms: { web: { transforms } },
    ...config,
  });
  const { allTokens: tokens } = await dictionary.getPlatformTokens('web');
  const colours = tokens.filter((token) => (token.$type ?? token.type) === 'color');
  return Object.fromEntries(
    colours.map((token) => [token.path.join('-'), token.$value ?? token.value]),
  );
}

describe('Tokens Studio against sd-transforms', () => {
  const BASES = ['#204080', '#ff0000', '#ffffff', '#000000', '#808080', '#f5d90a', '#12a59480'];

  it.each(['srgb', 'hsl', 'lch', 'p3'])('applies every modifier in %s', async (space) => {
    const tokens = {};
    for (const [i, base] of BASES.entries()) {
      tokens[`base${i}`] = colour(base);
      for (const value of ['0', '0.15', '0.6', '1']) {
        const name = `${i}at${value.replace('.', '')}`;
        for (const type of ['lighten', 'darken', 'alpha'])
          tokens[type + name] = colour(`{base${i}}`, { type, value, space });
        for (const j of BASES.keys())
          tokens[`mix${j}and${name}`] = colour(`{base${i}}`, {
            type: 'mix',
            value,
            space,
            color: `{base${j}}`,
          });
      }
    }
    const wanted = await askTokensStudio({ tokens: structuredClone(tokens) });
    const { set, problems } = await readFiles({ 'tokens.json': tokens });
    expect(Object.keys(wanted)).toHaveLength(287);
    expect([problems, differences(set, 'light', wanted)]).toEqual([[], []]);
  });

  it.each([
    ['$value', (json) => json],
    ['value', withoutDollars],
  ])('takes amounts from number tokens and sums, with %s', async (_, spell) => {
    const tokens = spell({
      step: { $type: 'number', $value: '0.1' },
      twice: { $type: 'number', $value: '{step} * 2' },
      half: { $type: 'opacity', $value: '50%' },
      ink: colour('#204080'),
      scrim: colour('rgba({ink}, 0.4)'),
      veil: colour('rgba({ink}, {half})'),
      hover: colour('{ink}', { type: 'lighten', value: '{twice}', space: 'hsl' }),
      active: colour('{hover}', { type: 'darken', value: '{twice} + {step} / 2', space: 'srgb' }),
      ghost: colour('{active}', { type: 'alpha', value: '{half}', space: 'lch' }),
      flat: colour('#ff0000', { type: 'lighten', value: '0.1', space: 'p3', format: 'hex' }),
      link: colour('{ghost}'),
    });
    const wanted = await askTokensStudio({ tokens: structuredClone(tokens) });
    const { set } = await readFiles({ 'tokens.json': tokens });
    expect([set.tokens.length, differences(set, 'light', wanted)]).toEqual([8, []]);
  });

  const SETS = {
    core: { white: colour('#ffffff'), black: colour('#101010') },
    'brand/oak': { brand: colour('#1b6b2f') },
    'brand/elm': { brand: colour('#8a2b12') },
    'mode/light': { page: colour('{white}'), accent: colour('{brand}') },
    'mode/dark': {
      page: colour('{black}'),
      accent: colour('{brand}', { type: 'lighten', value: '0.5', space: 'lch' }),
    },
  };
  const $themes = [
    theme('oak', { core: 'source', 'brand/oak': 'enabled', 'brand/elm': 'disabled' }, 'Brand'),
    theme('elm', { core: 'source', 'brand/elm': 'enabled' }, 'Brand'),
    theme('Dark', { 'mode/dark': 'enabled', core: 'source' }, 'Mode'),
    theme('Light', { 'mode/light': 'enabled', core: 'source' }, 'Mode'),
  ];
  const $metadata = { tokenSetOrder: Object.keys(SETS) };
  const FOLDER = Object.fromEntries(
    Object.entries({ ...SETS, $themes, $metadata }).map(([name, json]) => [
      `tokens/${name}.json`,
      json,
    ]),
  );

  it.each([
    ['a folder', FOLDER, 'tokens'],
    ['a folder with no dollars', withoutDollars(FOLDER), 'tokens'],
    ["a folder's files, merged", FOLDER, { merge: Object.keys(FOLDER) }],
    ['one file', { 'tokens.json': { ...SETS, $themes, $metadata }, ...FOLDER }, 'tokens.json'],
    [
      'one file with no dollars',
      withoutDollars({ 'all.json': { ...SETS, $themes, $metadata }, ...FOLDER }),
      'all.json',
    ],
  ])('makes a mode of each combination of theme groups in %s', async (_, files, input) => {
    const { set, problems, cwd } = await readFiles(files, { input });
    expect([problems, set.modes]).toEqual([[], ['light', 'dark', 'light-elm', 'dark-elm']]);
    expect(set.axes.map(({ name }) => name)).toEqual(['Brand', 'Mode']);
    const permutations = permutateThemes($themes);
    for (const [i, name] of ['oak-Light', 'oak-Dark', 'elm-Light', 'elm-Dark'].entries()) {
      const source = permutations[name].map((one) => `${cwd}/tokens/${one}.json`);
      expect(differences(set, set.modes[i], await askTokensStudio({ source }))).toEqual([]);
    }
  });
});

describe('Tokens Studio', () => {
  const one = (value) => ({ bg: colour(value) });

  it('lets an enabled set win over a source set, and else goes by $metadata', async () => {
    const { set } = await readFiles({
      'tokens.json': {
        a: one('#aaaaaa'),
        b: one('#bbbbbb'),
        $themes: [
          theme('first', { b: 'enabled', a: 'enabled' }),
          theme('second', { a: 'enabled', b: 'source' }),
        ],
        $metadata: { tokenSetOrder: ['a', 'b'] },
      },
    });
    expect(set.modes.map((mode) => coloursOf(set, mode).bg)).toEqual(['#bbbbbb', '#aaaaaa']);
  });

  it('knows the sets of an old export by its references', async () => {
    const global = {
      red: { value: '#cc2222', type: 'color' },
      soft: { value: 'rgba($red, 0.2)', type: 'color' },
    };
    const { set } = await readFiles({
      'tokens.json': { global, app: { alert: { value: '{red}', type: 'other' } } },
    });
    expect(coloursOf(set)).toEqual({ red: '#cc2222', soft: '#cc222233', alert: '#cc2222' });
  });

  it.each([
    [
      { a: one('#111'), b: one('#222'), $themes: [] },
      'replaced-token the set "b" replaces "bg" of the set "a"',
    ],
    [
      { a: one('#111'), b: one('#222'), $themes: [theme('x', { a: 'enabled' })] },
      'No theme takes the set "b"',
    ],
    [
      { core: one('#111'), $themes: [theme('x', { core: 'enabled', cor: 'enabled' })] },
      'Did you mean "core"?',
    ],
    [
      {
        a: { ...one('linear-gradient(#000, #fff)'), fg: colour('#000'), too: colour('{bg}') },
        $themes: [],
      },
      'only DTCG output holds "bg"',
    ],
    [{ a: colour('#000', { type: 'alpha', value: '40' }) }, 'For 40%, write 0.4'],
  ])('warns in case %#', async (tokens, problem) => {
    const { ok, problems } = await readFiles({ 'tokens.json': tokens });
    expect([ok, problems[0]]).toEqual([true, expect.stringContaining(problem)]);
  });

  it.each([
    [
      { type: 'lightn', value: '0.1', space: 'lch' },
      '8:19 invalid-modifier.*Did you mean "lighten"',
    ],
    [{ type: 'lighten', value: '0.1', space: 'oklch' }, 'one of srgb, p3, hsl, lch'],
    [{ type: 'mix', value: '0.1', space: 'lch' }, 'needs a "color"'],
    [{ type: 'mix', value: '0.1', space: 'lch', color: '{gone}' }, 'no token "gone"'],
    [{ type: 'mix', value: '0.1', space: 'lch', color: '{a}' }, 'circle: a -> a'],
    [
      { type: 'darken', value: 'a lot', space: 'lch' },
      '9:20 invalid-value "a lot" is not a number',
    ],
  ])('refuses the modifier %j, and names the dialect', async (modify, problem) => {
    const { ok, problems } = await readFiles({ 'tokens.json': { a: colour('#000', modify) } });
    expect([ok, problems]).toEqual([
      false,
      [expect.stringMatching(`${problem}.*Read as Tokens Studio`)],
    ]);
  });
});
