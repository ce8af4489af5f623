import { describe, expect, test } from 'vitest';
import { coloursOf, readFiles } from '../read-files';

const colour = ($value) => ({ $type: 'color', $value });
const sets = (values) => ({
  sets: Object.fromEntries(
    Object.entries(values).map(([mode, value]) => [mode, value.sets ? value : { value }]),
  ),
});
const byMode = (set, id) =>
  Object.fromEntries(set.modes.map((mode) => [mode, coloursOf(set, mode)[id]]));

describe('modes inside $value', () => {
  test('are modes of the set, which aliases and number tokens follow', async () => {
    const { set, problems } = await readFiles({
      'a.tokens.json': {
        white: colour('#ffffff'),
        ink: colour({ default: { colorSpace: 'srgb', components: [0, 0, 0] }, dark: '{white}' }),
        faint: { $type: 'number', $value: { default: 0.2, dark: 0.4 } },
        weight: { $type: 'fontWeight', $value: { light: 300, bold: 700 } },
        edge: colour('rgba({ink}, {faint})'),
      },
    });
    expect(problems).toEqual([expect.stringContaining('skipped-tokens')]);
    expect(byMode(set, 'edge')).toEqual({ light: '#00000033', dark: '#ffffff66' });
    expect(set.tokens[1].values.dark.alias).toBe('white');
  });

  test('make one axis of light and dark, whichever modes each token names', async () => {
    const { set } = await readFiles({
      'a.tokens.json': {
        a: colour({ default: '#111', dark: '#eee' }),
        b: colour({ default: '#222', 'dark-dimmed': '#ccc' }),
        c: colour({ light: '#333', contrast: '#000' }),
      },
    });
    expect(set.modes).toEqual(['light', 'dark', 'dark-dimmed', 'contrast']);
    expect(coloursOf(set, 'dark-dimmed')).toMatchObject({ a: '#eeeeee', b: '#cccccc' });
    expect(coloursOf(set, 'contrast').c).toBe('#000000');
  });

  test('follow the contexts of a resolver', async () => {
    const contexts = { light: [], dark: [], 'dark-dimmed': [] };
    const { set } = await readFiles({
      'a.resolver.json': {
        version: '2025.10',
        resolutionOrder: [
          { type: 'set', name: 'a', sources: [{ ink: colour({ default: '#111', dark: '#eee' }) }] },
          { type: 'modifier', name: 'theme', contexts },
        ],
      },
    });
    expect(byMode(set, 'ink')).toEqual({
      light: '#111111',
      dark: '#eeeeee',
      'dark-dimmed': '#eeeeee',
    });
  });

  test('show a bad colour at its own line', async () => {
    const text =
      '{ "a": { "$type": "color", "$value": {\n"default": "#111",\n"dark": "#eeeee" } } }';
    const { problems } = await readFiles({ 'a.tokens.json': text });
    expect(problems).toEqual([expect.stringMatching(/^a.tokens.json:3:9 invalid-colour/)]);
  });
});

describe('sets', () => {
  test('are modes, and those of sizes make none', async () => {
    const { set, problems } = await readFiles({
      'a.json': {
        ink: { $schema: 'color-set.json', ...sets({ dark: 'rgb(9, 9, 9)', light: '#111' }) },
        gap: sets({ desktop: '8px', mobile: '10px' }),
        text: { $schema: 'alias.json', value: '{ink}' },
      },
    });
    expect(problems).toEqual([expect.stringContaining('skipped-tokens')]);
    expect(set.modes).toEqual(['light', 'dark']);
    expect(byMode(set, 'text')).toEqual({ light: '#111111', dark: 'rgb(9, 9, 9)' });
  });

  test('inside sets are a second axis', async () => {
    const ink = sets({ spectrum: sets({ light: '#111', dark: '#eee' }), express: '#00f' });
    const { set } = await readFiles({ 'a.json': { ink } });
    expect(byMode(set, 'ink')).toEqual({
      light: '#111111',
      dark: '#eeeeee',
      'light-express': '#0000ff',
      'dark-express': '#0000ff',
    });
  });

  test('warn where a mode takes the light value', async () => {
    const { set, problems } = await readFiles({
      'a.json': { a: sets({ light: '#111', wireframe: '#222' }), b: sets({ light: '#333' }) },
    });
    expect(coloursOf(set, 'wireframe').b).toBe('#333333');
    expect(problems).toEqual([expect.stringMatching(/missing-in-mode .* wireframe in "b"/)]);
  });

  test('may each be named by an alias', async () => {
    const { set, problems } = await readFiles({
      'a.json': {
        ink: sets({ light: '#111', dark: '{white}' }),
        white: { value: '#fff' },
        night: { value: '{ink.sets.dark.value}' },
        day: { value: 'rgba({ink.sets.light}, 0.2)' },
      },
    });
    expect(problems).toEqual([]);
    expect(byMode(set, 'night')).toEqual({ light: '#ffffff', dark: '#ffffff' });
    expect(byMode(set, 'day')).toEqual({ light: '#11111133', dark: '#11111133' });
  });

  test('warn of what would change a colour beside its value', async () => {
    const ink = {
      sets: { light: { value: '#111', uuid: 'a' }, dark: { value: '#eee', alpha: 0.5 } },
    };
    const { problems } = await readFiles({ 'a.json': { ink } });
    expect(problems).toEqual([expect.stringMatching(/unknown-extension .*"alpha"/)]);
  });

  test('are a group at the root', async () => {
    const { set } = await readFiles({ 'a.json': sets({ light: '#111', dark: '#eee' }) });
    expect(Object.keys(coloursOf(set))).toEqual(['sets.light', 'sets.dark']);
  });

  test('are not made of a group that has the name', async () => {
    const { set } = await readFiles({ 'a.json': { chart: sets({ one: '#111', two: '#222' }) } });
    expect(Object.keys(coloursOf(set))).toEqual(['chart.sets.one', 'chart.sets.two']);
  });
});

describe('Material Theme Builder', () => {
  const theme = (primary) => ({
    description: 'TYPE: CUSTOM',
    seed: '#0A52BF',
    extendedColors: [{ name: 'Sale', color: '#CC0044', description: '', harmonized: true }],
    schemes: {
      light: { primary: '#112244', onPrimary: '#FFFFFF' },
      dark: { primary, onPrimary: '#001133' },
      'dark-high-contrast': { primary: '#FFFFFF', onPrimary: '#000000' },
    },
    palettes: { primary: { 0: '#000000', 40: '#2255AA' } },
  });

  test('gives a mode for each scheme, and keeps every other colour', async () => {
    const { set, problems } = await readFiles({ 'material-theme.json': theme('#AACCFF') });
    expect(problems).toEqual([]);
    expect(set.modes).toEqual(['light', 'dark', 'dark-high-contrast']);
    expect(coloursOf(set, 'dark')).toEqual({
      primary: '#aaccff',
      onPrimary: '#001133',
      seed: '#0a52bf',
      'palettes.primary.0': '#000000',
      'palettes.primary.40': '#2255aa',
      'extendedColors.Sale': '#cc0044',
    });
  });

  test('names the colours of an older export that it leaves out', async () => {
    const older = { ...theme('#AACCFF'), surfaces: { light: { surface1: '#EEEEEE' } } };
    const { problems } = await readFiles({ 'a.json': older });
    expect(problems).toEqual([expect.stringMatching(/unknown-key .*"surfaces"/)]);
  });

  test('shows a bad colour at its own line', async () => {
    const { problems } = await readFiles({ 'a.json': theme('#AACCF') });
    expect(problems).toEqual([expect.stringMatching(/^a.json:18:\d+ invalid-colour .*Material/)]);
  });
});
