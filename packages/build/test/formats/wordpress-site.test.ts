import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '#support/scratch';
import { build } from '../../src';
import { toKebabCase } from '../../src/formats/wordpress/slug';
import { readFiles } from './read-files';

const preset = (slug) => `var(--wp--preset--color--${slug})`;
const entries = (colours) =>
  Object.entries(colours).map(([slug, color]) => ({ name: `Own ${slug}`, slug, color }));
const themeJson = (colours, { styles, ...color } = {}) =>
  JSON.stringify(
    { version: 3, settings: { color: { ...color, palette: entries(colours) } }, styles },
    null,
    2,
  );
const stylesheet = (colours) =>
  `@theme { ${Object.entries(colours)
    .map(([name, value]) => `--color-${name}: ${value};`)
    .join(' ')} }`;

/** Builds `colours` from Tailwind into a site that has this theme.json. */
async function run(colours, before?, config = {}) {
  const cwd = scratch({ 'app.css': stylesheet(colours), ...(before && { 'theme.json': before }) });
  const again = () => build({ cwd, inputs: ['app.css'], outputs: ['theme-json'], ...config });
  const { ok, diagnostics, outputs } = await again();
  const text = before ? readFileSync(join(cwd, 'theme.json'), 'utf8') : outputs[0]?.contents;
  const palette = text && JSON.parse(text).settings.color.palette;
  return {
    ok,
    again,
    diagnostics,
    text,
    palette,
    colours: palette && Object.fromEntries(palette.map(({ slug, color }) => [slug, color])),
    problems: diagnostics.map(({ severity, code }) => `${severity} ${code}`),
  };
}

describe('a colour whose only copy is in theme.json', () => {
  test.each([
    [{ primary: preset('primary') }],
    [{ primary: 'var( --wp--preset--color--primary, #000 )' }],
    [{ primary: `color-mix(in srgb, ${preset('primary')} 50%, white)` }],
    [{ accent: preset('primary') }],
    [{ primary: preset('accent'), accent: preset('primary') }],
  ])('is kept whole under %j', async (colours) => {
    const { palette, problems } = await run(colours, themeJson({ primary: '#2266ee' }));
    expect(palette).toContainEqual({ name: 'Own primary', slug: 'primary', color: '#2266ee' });
    expect(problems).toEqual([]);
  });

  test('is found by its variable, and through an entry that is put back', async () => {
    const before = { brandBlue: '#2266ee', accent: preset('brand-blue') };
    const colours = { 'brand-blue': preset('accent'), accent: preset('accent') };
    expect((await run(colours, themeJson(before))).colours).toEqual(before);
  });

  test('with no copy at all, takes the fallback or is left out', async () => {
    const { colours, problems } = await run({
      a: 'var(--wp--preset--color--a, #123456)',
      b: preset('b'),
      black: preset('black'),
    });
    expect([colours, problems]).toEqual([{ a: '#123456' }, ['warning self-reference']]);
  });

  test.each([
    ['no input has a colour', {}],
    ['all are blacklisted', { transparent: 'transparent' }],
    ['all refer to themselves', { other: preset('other') }],
  ])('stays when %s', async (_, colours) => {
    const before = themeJson({ hand: '#ff7700' });
    expect(await run(colours, before)).toMatchObject({ ok: false, text: before });
  });

  test.each([preset('hand-made'), 'var:preset|color|handMade'])(
    'is missed where a style is %s',
    async (text) => {
      const before = themeJson({ handMade: '#ff7700' }, { styles: { color: { text } } });
      const { diagnostics, text: after } = await run({ sea: '#0000ff' }, before);
      expect(diagnostics).toMatchObject([
        { code: 'dropped-slug', message: expect.stringContaining('#ff7700') },
      ]);
      expect(after.split('\n')[diagnostics[0].line - 1]).toContain(text);
    },
  );

  test('is named with its value when it is dropped or hidden behind a variable, but not when renamed', async () => {
    const before = themeJson({ hand: '#ff7700', old: '#00F', brand: '#123456' });
    const { diagnostics } = await run({ sea: '#0000ff', brand: 'var(--brand)' }, before);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^No input has "hand" \(#ff7700\), so/),
      expect.stringMatching(/^"brand" \(#123456\) becomes var\(--brand\)/),
    ]);
  });
});

describe('theme.json as an input', () => {
  const merged = { inputs: [{ merge: ['app.css', 'theme.json'] }] };

  test('keeps hand-written entries as they are, and settles after one build', async () => {
    const hand = {
      hand: '#F70',
      transparent: 'transparent',
      soft: preset('sea'),
      fade: 'linear-gradient(red, blue)',
    };
    const before = themeJson({ ...hand, sea: '#000001', seaGreen: '#000002', primary: '#2266ee' });
    const tailwind = { sea: '#0000ff', 'sea-green': '#00ff00', primary: preset('primary') };
    const { colours, palette, again } = await run(tailwind, before, merged);
    expect(colours).toEqual({ ...hand, ...tailwind, primary: '#2266ee' });
    expect(palette).toEqual(expect.arrayContaining(entries(hand)));
    expect((await again()).outputs).toMatchObject([{ status: 'unchanged' }]);
  });

  test('gives tokens with titles and aliases', async () => {
    const { set } = await readFiles({
      'dusk.json': themeJson({ soft: preset('sea-1'), sea1: '#00f' }),
    });
    expect(set.tokens).toMatchObject([
      { title: 'Own soft', values: { light: { colour: '#00f', alias: 'sea1' } } },
      { path: ['sea1'] },
    ]);
  });

  test("reads the site editor's export, and locates a bad entry", async () => {
    const palette = { theme: entries({ a: '#12' }), custom: [{ slug: 'b' }] };
    const { problems } = await readFiles({ 'theme.json': { settings: { color: { palette } } } });
    expect(problems).toEqual([
      expect.stringMatching(/^theme.json:9:22 invalid-colour/),
      expect.stringMatching(/^theme.json:13:11 invalid-theme-json/),
    ]);
  });

  test('is not mistaken for a theme file of that name', async () => {
    const file = { config: { version: 2 }, palette: { settings: { a: 'red' } } };
    expect((await readFiles({ 'theme.json': file })).set.tokens[0].id).toBe('palette.settings.a');
  });
});

describe('slugs', () => {
  test.each([
    ['grey1', 'grey-1'],
    ['brandBlue', 'brand-blue'],
    ['brand_blue.2xl', 'brand-blue-2-xl'],
    ['CSSRed', 'css-red'],
    ['RED50', 'red-50'],
    ['blue2ndTint', 'blue-2nd-tint'],
    ['blue2ndtint', 'blue-2-ndtint'],
    ["robin's egg", 'robins-egg'],
    ['crèmeÉté', 'crème-Été'],
    ['青1', '青-1'],
  ])('WordPress makes %s into %s', (slug, name) => {
    expect(toKebabCase(slug)).toBe(name);
  });

  test.each([
    [{ grey1: '#555', 'grey-1': '#999' }, ['warning name-clash']],
    [{ brandBlue: '#00f', 'brand-blue': 'blue' }, ['warning name-clash']],
    [{ text: '#111', link: '#222', background: '#333' }, Array(2).fill('warning class-clash')],
    [{ icon: '#111' }, ['warning class-clash']],
    [{ card: '#111', 'card-border': '#222', 'nav-border': '#333' }, ['warning class-clash']],
    [{ black: '#111', white: '#FFF' }, ['warning default-palette', 'info default-palette']],
  ])('%j gives %j', async (colours, problems) => {
    expect((await run(colours)).problems).toEqual(problems);
  });

  test('two slugs with one variable are both written, with the colour that shows', async () => {
    const { colours, diagnostics, again } = await run(
      { grey1: '#555', 'grey-1': '#999' },
      themeJson({}),
    );
    expect(Object.entries(colours)).toEqual([
      ['grey-1', '#999'],
      ['grey1', '#555'],
    ]);
    expect(diagnostics[0].message).toContain('both show as #555');
    expect((await again()).outputs[0].status).toBe('unchanged');
  });

  test('black is its own once defaultPalette is false', async () => {
    const before = themeJson({}, { defaultPalette: false });
    expect((await run({ black: '#111' }, before)).problems).toEqual([]);
  });
});
