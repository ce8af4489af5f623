import { realpathSync } from 'node:fs';
import StyleDictionary3 from 'style-dictionary3';
import { describe, expect, it } from 'vitest';
import { readTokens } from '../../../src/index';
import { coloursOf, readFiles } from '../read-files';
import { differences } from './compare';

const EXAMPLES = realpathSync(
  new URL('../../../node_modules/style-dictionary3/examples', import.meta.url),
);

/** The colours that version 3 finds in a folder, where it knows one by its group. */
function askVersion3(folder) {
  const source = [`${folder}/**/*.json`, `${folder}/**/*.json5`];
  const transform = { hex: { ...StyleDictionary3.transform['color/hex8'], transitive: true } };
  const platforms = { web: { transforms: ['attribute/cti', 'hex'] } };
  const leaves = (node) =>
    'value' in node
      ? [node]
      : Object.values(node)
          .filter((one) => typeof one === 'object')
          .flatMap(leaves);
  const colours = leaves(
    StyleDictionary3.extend({ source, transform, platforms }).exportPlatform('web').color,
  );
  return Object.fromEntries(colours.map(({ path, value }) => [path.join('-'), value]));
}

describe('Style Dictionary 3 against its own examples', () => {
  it.each([
    ['basic', 5],
    ['complete', 300],
    ['advanced/referencing_aliasing', 5],
    ['advanced/transitive-transforms', 50],
  ])('gives the colours of %s', async (name, fewest) => {
    const folder = `${EXAMPLES}/${name}/tokens`;
    const wanted = askVersion3(folder);
    const { set } = await readTokens(folder);
    expect(Object.keys(wanted).length).toBeGreaterThan(fewest);
    expect(differences(set, 'light', wanted)).toEqual([]);
  });

  it("names the keys that only a project's own transform gives a meaning", async () => {
    const { diagnostics } = await readTokens(`${EXAMPLES}/advanced/transitive-transforms/tokens`);
    expect(diagnostics.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/"modify" holds.*"color.font.secondary"/),
    );
  });
});

describe('Style Dictionary 3', () => {
  it('knows an untyped colour by its value or its group, in source order', async () => {
    const { set, problems } = await readFiles({
      'tokens.json': `{
        "color": { "900": { "value": "white", "comment": "Paper" }, "50": { "value": "FF0000" }, "half": { "value": 0.5 },
          "soft": { "value": "{color.50.value}80" }, "rgb": { "value": { "r": 0, "g": 51, "b": 102, "a": "{color.half.value}" } } },
        "font": { "weight": { "value": "black" } },
        "input": { "value": { "value": "#111" }, "text": { "value": "{input.value}", "hover": { "value": "{input.value.value}" } } }
      }`,
    });
    expect(problems).toEqual([expect.stringContaining('Skipped 2 tokens')]);
    expect(set.tokens.map(({ path, values }) => [path.join('-'), values.light.colour])).toEqual([
      ['color-900', 'white'],
      ['color-50', '#ff0000'],
      ['color-soft', '#ff000080'],
      ['color-rgb', 'rgb(0 51 102 / 0.5)'],
      ['input-value', '#111111'],
      ['input-text', '#111111'],
      ['input-text-hover', '#111111'],
    ]);
    expect(set.tokens[0].description).toBe('Paper');
  });

  it('points at the line that was written, and names the dialect', async () => {
    const { problems } = await readFiles({
      'tokens.json': {
        color: {
          a: { value: '#12345' },
          b: { value: '{color.c.value}' },
          d: { value: '#000', darkValue: '#fff' },
        },
      },
    });
    expect(problems).toEqual([
      expect.stringMatching(/^tokens.json:7:16 unknown-reference.*Read as Style Dictionary/),
      expect.stringMatching(/^tokens.json:4:16 invalid-colour.*Read as Style Dictionary/),
      expect.stringMatching(/^tokens.json:11:7 unknown-extension.*"darkValue" holds a mode/),
    ]);
  });

  it('warns of a colour that two files of a folder define, and of files that it leaves out', async () => {
    const bg = (value) => ({ color: { bg: { value } } });
    const files = {
      't/dark.json': bg('#000'),
      't/light.json': bg('#fff'),
      't/more.js': '',
      't/config.json': { source: [] },
    };
    const { problems } = await readFiles(files, { input: 't' });
    expect(problems).toEqual([
      expect.stringMatching(/skipped-files.*config.json, more.js/),
      expect.stringMatching(/light.json replaces "color.bg" of t.dark.json/),
    ]);
  });

  it.each([
    [{ palette: { red: { value: '#cc2222' } } }, ['palette.red']],
    [{ theme: { red: { value: '#cc2222', darkValue: '#000' } } }, ['theme.red']],
    [
      { palette: { red: '#cc2222' }, vars: { chart: { value: '$$red', label: '#000' } } },
      ['red', 'chart.value', 'chart.label'],
    ],
    [{ palette: { key: '#111', value: '#cc2222' } }, ['key', 'value']],
  ])('tells tokens from a theme file in case %#', async (json, paths) => {
    const { set } = await readFiles({ 'colours.json': json });
    expect(set.tokens.map(({ path }) => path.join('.'))).toEqual(paths);
  });

  it('lets a token fill an empty object of another file', async () => {
    const files = {
      't/a.json': { bg: {}, fg: { value: '#000' } },
      't/b.json': { bg: { value: '#fff' }, fg: {} },
    };
    const { set } = await readFiles(files, { input: 't' });
    expect(coloursOf(set)).toEqual({ bg: '#ffffff', fg: '#000000' });
  });

  it('reads such files inside a resolver', async () => {
    const contexts = { light: [{ $ref: 'light.json' }], dark: [{ $ref: 'dark' }] };
    const { set } = await readFiles({
      'a.resolver.json': {
        version: '2025.10',
        resolutionOrder: [{ type: 'modifier', name: 'theme', contexts }],
      },
      'light.json': { bg: { value: '#fff' } },
      'dark/a.json': { bg: { value: '#000' } },
    });
    expect(coloursOf(set, 'dark')).toEqual({ bg: '#000000' });
  });
});
