import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '#support/scratch';
import { build, compile } from '../../src';
import { toSet, toToken } from '../../src/formats/shared/css-colours';
import { project } from './stylesheet-project';

const setOf = (colours) =>
  toSet(
    'test',
    Object.entries(colours).map(([id, colour]) => toToken(id, id.split('.'), colour)),
  );

async function paletteOf(input, options?, cwd?) {
  const { outputs, diagnostics } = await compile({
    inputs: [input],
    outputs: ['wordpress'],
    options,
    cwd,
  });
  expect(diagnostics).toEqual([]);
  return JSON.parse(outputs[0].contents);
}
const slugsOf = async (input, options?) =>
  (await paletteOf(input, options)).map(({ slug }) => slug);

describe('wordpress', () => {
  test('titles and sorts a Sass map, with greys last and colours as they were spelt', async () => {
    const scss =
      "$ink: '#222'; $colors: (paper: #FFF, 'sea-green': #2e8b57, ink: $ink, brandRed: red, slate_2: #858c89);";
    expect(await paletteOf('a.scss', {}, project({ 'a.scss': scss }, { sass: 'sass' }))).toEqual([
      { name: 'Brand Red', slug: 'brandRed', color: 'red' },
      { name: 'Sea Green', slug: 'sea-green', color: '#2e8b57' },
      { name: 'Ink', slug: 'ink', color: '#222' },
      { name: 'Paper', slug: 'paper', color: '#FFF' },
      { name: 'Slate 2', slug: 'slate_2', color: '#858c89' },
    ]);
  });

  test('near-grey is v < 1.3 / (1 + 8.5 s)', async () => {
    // At full saturation the edge is v = 34.9 / 255; at full value, s = 9 / 255.
    const set = setOf({ a: '#220000', b: '#230000', c: '#fff7f7', d: '#fff5f5', e: 'var(--x)' });
    expect(await slugsOf(set)).toEqual(['b', 'd', 'e', 'a', 'c']);
  });

  test('numbers sort by size, and accents beside their letter', async () => {
    expect(await slugsOf(setOf({ f: 'red', 'a-100': 'red', é: 'red', 'a-50': 'red' }))).toEqual([
      'a-50',
      'a-100',
      'é',
      'f',
    ]);
  });

  test('the blacklist holds globs of names and of groups', async () => {
    const set = setOf({
      inherit: 'inherit',
      'sky.1': 'red',
      'sea.1': 'red',
      'sea.2': 'red',
      skyline: 'red',
    });
    expect(await slugsOf(set)).not.toContain('inherit');
    expect(await slugsOf(set, { blacklist: ['sky', '*-2'] })).toEqual([
      'inherit',
      'sea-1',
      'skyline',
    ]);
    expect(await slugsOf(set, { blacklist: [] })).toHaveLength(5);
  });

  test('a glob that starts with ! is an exception', async () => {
    const set = setOf({ 'sea.1': 'red', 'sea.2': 'red', sky: 'red' });
    expect(await slugsOf(set, { blacklist: ['sea', '!sea-2'] })).toEqual(['sea-2', 'sky']);
    expect(await slugsOf(set, { blacklist: ['!sea-1', '!sky'] })).toEqual(['sea-1', 'sky']);
  });

  test('prefixes stay only where they tell layers apart', async () => {
    const set = { ...setOf({ accent: 'red' }), prefixes: { raw: 'palette', semantic: 'color' } };
    set.tokens.push({ ...toToken('role', ['accent'], 'red'), layer: 'semantic' });
    expect(await slugsOf(set)).toEqual(['color-accent', 'palette-accent']);
    expect(await slugsOf(set, { layers: ['semantic'] })).toEqual(['accent']);
  });
});

describe('theme-json', () => {
  const PALETTE = [{ name: 'Ink', slug: 'ink', color: '#111' }];

  async function update(text?) {
    const cwd = scratch(text === undefined ? {} : { 'theme.json': text });
    const result = await build({ cwd, inputs: [setOf({ ink: '#111' })], outputs: ['theme-json'] });
    return { ...result, text: readFileSync(join(cwd, 'theme.json'), 'utf8') };
  }

  test('creates a skeleton where there is no file', async () => {
    expect(JSON.parse((await update()).text)).toEqual({
      $schema: 'https://schemas.wp.org/trunk/theme.json',
      version: 3,
      settings: { color: { palette: PALETTE } },
    });
  });

  test('changes no character outside the palette', async () => {
    const around = (palette) =>
      `{\r\n   "z": [1.0, "\\u00e9"],  "2": 1e400,\r\n   "settings": {\r\n      "color": {\r\n         "palette": ${palette},\r\n         "link" : true }}}`;
    const printed = JSON.stringify(PALETTE, null, 3).replaceAll('\n', '\r\n         ');
    expect((await update(around('[{ "slug": "old" }]'))).text).toBe(around(printed));
  });

  test('adds what is missing in the style of the file, whatever else it holds', async () => {
    const others = fc.dictionary(
      fc.constantFrom('version', 'a', 'styles'),
      fc.jsonValue({ maxDepth: 2 }),
      { noNullPrototype: true },
    );
    await fc.assert(
      fc.asyncProperty(
        others,
        others,
        fc.nat(2),
        fc.constantFrom(0, 2, 4, '\t'),
        async (top, inner, depth, indent) => {
          const before = [{}, { settings: inner }, { settings: { color: inner } }][depth];
          const theme = { version: 2, ...before, ...top };
          const color = { ...theme.settings?.color, palette: PALETTE };
          const after = { ...theme, settings: { ...theme.settings, color } };
          expect((await update(JSON.stringify(theme, null, indent))).text).toBe(
            JSON.stringify(after, null, indent),
          );
        },
      ),
      { numRuns: 60 },
    );
  });

  test.each([
    '{ "version": 2, }',
    '// note\n{}',
    '',
    '[]',
    '{ "settings": { "color": 1 } }',
    '{ "a": 1, "a": 2 }',
  ])('leaves %j as it is, and says where it stopped', async (text) => {
    expect(await update(text)).toMatchObject({
      ok: false,
      text,
      diagnostics: [{ file: expect.stringMatching(/theme\.json$/), line: 1 }],
    });
  });
});
