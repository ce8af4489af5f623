import { expect, test } from 'vitest';
import { nameTokens, toCss, toScss, toTailwind, toTailwind3 } from '../src';
import { brand, setOf, token } from './sets';

const red = { light: '#f00' };
const namesOf = (set, options?) => [...nameTokens(set, options).values()];

test('a name is the prefix of its layer and its path, in source order', () => {
  expect([...nameTokens(brand)]).toEqual([
    ['ink', 'palette-ink'],
    ['glass', 'palette-glass'],
    ['link', 'color-link'],
    ['button', 'button'],
  ]);
});

test('options replace or remove prefixes, and choose layers', () => {
  expect(
    namesOf(brand, { prefixes: { raw: '', component: '--ui-' }, layers: ['raw', 'component'] }),
  ).toEqual(['ink', 'glass', 'ui-button']);
});

test('white space becomes a hyphen, and all else is kept', () => {
  expect(namesOf(setOf([token('Café  au lait.1/2', red), token('__proto__', red)]))).toEqual([
    'Café-au-lait-1/2',
    '__proto__',
  ]);
});

test('a name that starts with dashes gets no more', () => {
  expect(toCss(setOf([token('--sun-1', red)]), { minify: true })).toBe(':root{--sun-1:#f00}\n');
});

test('an unknown layer is refused with the nearest one', () => {
  expect(() => nameTokens(brand, { layers: ['semantc'] })).toThrow('Did you mean "semantic"?');
});

test('a token with no name is refused', () => {
  expect(() => nameTokens(setOf([token(' ', red)]))).toThrow('no name to write');
});

test.each([nameTokens, toCss, toScss, toTailwind, toTailwind3])(
  '$name reports every clash, naming both tokens',
  (write) => {
    const set = setOf(['a.b', 'a-b', 'c d', 'c.d'].map((id) => token(id, red)));
    expect(() => write(set)).toThrow(
      expect.objectContaining({
        diagnostics: [
          { severity: 'error', code: 'name-clash', message: expect.stringMatching(/"a.b".*"a-b"/) },
          { severity: 'error', code: 'name-clash', message: expect.stringMatching(/"c d".*"c.d"/) },
        ],
      }),
    );
  },
);

test('a token clashes with a gradient of its name', () => {
  const set = {
    ...brand,
    tokens: [...brand.tokens, token('gradient.fade', red, { layer: 'semantic' })],
  };
  expect(() => toCss(set)).toThrow('the gradient of the palette "fade"');
});

test('names that only Sass or Tailwind would confuse clash only there', () => {
  const set = setOf(['a_b', 'a-b', 'color-c', 'c'].map((id) => token(id, red)));
  expect(toCss(set)).toContain('--a_b');
  expect(() => toScss(set)).toThrow(/"a_b".*"a-b"/);
  expect(() => toTailwind(set)).toThrow(/"color-c".*"c"/);
  expect(() => toTailwind3(set)).toThrow(/"color-c".*"c"/);
});
