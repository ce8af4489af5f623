import { createTokenSet, resolvePalettes } from '@huewright/tokens';
import { describe, expect, it } from 'vitest';
import { parse, toPaletteJSON, validate } from '../src';

const entry = (slug, hexes = ['#111111', '#222222'], more = {}) => ({
  name: slug,
  slug,
  type: 'categorical',
  colors: hexes.map((hex) => ({ hex })),
  ...more,
});

function read(palettes, options?) {
  const warnings = [];
  const report = ({ message }) => warnings.push(message);
  return { set: parse({ palettes }, { ...options, report }), warnings };
}

const builtIn = { ...createTokenSet(), backgrounds: { light: '#fff1e5', dark: '#141414' } };
const written = toPaletteJSON(builtIn);

describe("a palette's targets and page", () => {
  it('are written as tags that the schema allows, and read back', () => {
    expect(validate(written).diagnostics).toEqual([]);
    const { palettes } = parse(written);
    expect(palettes.find(({ slug }) => slug === 'cyclic-light')).toMatchObject({
      separation: builtIn.palettes.find(({ slug }) => slug === 'cyclic').separation,
      contrast: expect.any(Number),
      background: '#fff1e5',
      tags: ['cyclic', 'light'],
    });
    expect(toPaletteJSON(parse(written))).toEqual(written);
  });

  it('are not guessed from a tag that makes no sense', () => {
    const { set, warnings } = read([entry('a', undefined, { tags: ['huewright:contrast=0'] })]);
    expect(set.palettes[0].contrast).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('"huewright:contrast=0" of "a"')]);
  });

  it('are dark for a mode such as dark-high', () => {
    const pages = new Set();
    const accessibility = (_, { background }) => void pages.add(background);
    toPaletteJSON({ ...builtIn, modes: ['dark-high', 'Dark'] }, { accessibility });
    expect([...pages]).toEqual(['#141414']);
  });
});

describe('asModes', () => {
  it('gives back the palettes, modes and pages that were written', () => {
    const set = parse(written, { asModes: true });
    const summary = (from, mode) =>
      resolvePalettes(from, mode).map(({ tokens, ...palette }) => ({
        ...palette,
        size: tokens.length,
      }));
    expect([set.modes, set.backgrounds.light]).toEqual([['light', 'dark'], '#fff1e5']);
    for (const mode of set.modes) expect(summary(set, mode)).toEqual(summary(builtIn, mode));
    expect(set.tokens[0].path).toEqual(['categorical', '1']);
  });

  it('leaves apart, with a warning, what cannot be matched', () => {
    const three = ['#333333', '#444444', '#555555'];
    const { set, warnings } = read(
      [
        entry('a-dark'),
        entry('a-light'),
        entry('b-light'),
        entry('b-dark', three),
        entry('c-dark'),
        entry('d'),
      ],
      { asModes: true },
    );
    expect(set.palettes.map(({ slug }) => slug)).toEqual(['a', 'b-light', 'b-dark', 'c-dark', 'd']);
    expect(warnings).toEqual([
      '"b" is not joined into modes, since its modes differ in length.',
      '"c" is not joined into modes, since it has no "light" palette.',
    ]);
  });
});
