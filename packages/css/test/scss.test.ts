import { evaluateColour, parseCssColour, toHex } from '@huewright/colour';
import fc from 'fast-check';
import * as sass2 from 'sass';
import * as sass1 from 'sass1';
import { describe, expect, test } from 'vitest';
import { nameTokens, toScss } from '../src';
import { brand, brands, hostileSet, hostileText, setOf, token } from './sets';

describe.each([
  ['1', sass1],
  ['2', sass2],
])('with Sass %s', (_, sass) => {
  /** Evaluates an expression beside the module `t`. A warning, or any CSS of its own, fails. */
  function evaluate(scss, expression, configuration = '') {
    let result;
    const { css } = sass.compileString(
      `@use "sass:map"; @use "sass:meta"; @use "sass:list"; @use "t" ${configuration}; $_: give(${expression});`,
      {
        importers: [
          {
            canonicalize: () => new URL('test:t'),
            load: () => ({ contents: scss, syntax: 'scss' }),
          },
        ],
        functions: { 'give($value)': ([value]) => (result = value) },
        logger: { warn: (message) => expect.fail(message) },
      },
    );
    expect(css).toBe('');
    return result;
  }
  const inspect = (scss, expression, configuration?) =>
    evaluate(scss, `meta.inspect(${expression})`, configuration).text;

  test.each([false, true])('has variables, and maps by mode (minify: %s)', (minify) => {
    const scss = toScss(brand, { minify });
    expect(inspect(scss, 't.$button')).toBe('#010101');
    expect(inspect(scss, 'meta.type-of(t.$palette-glass)')).toBe('color');
    expect(inspect(scss, 'map.get(t.$color-modes, sepia, color-link)')).toBe('#030303');
    expect(inspect(scss, 'list.nth(map.get(t.$color-palettes, dark, fade), 1)')).toBe('#020202');
    expect(inspect(scss, 't.$color-gradient-fade')).toMatch(
      /^linear-gradient\(to right, #010101, oklch/,
    );
  });

  test('an alias follows a token that is configured', () => {
    expect(inspect(toScss(brand), 't.$button', 'with ($palette-ink: #abcdef)')).toBe('#abcdef');
  });

  test('an alias may come before its token', () => {
    const set = setOf([token('a', { light: ['#123456', 'b'] }), token('b', { light: '#123456' })]);
    expect(inspect(toScss(set), 't.$a')).toBe('#123456');
  });

  test.each([
    'var(--x)',
    'rgb(var(--x) / 0.5)',
    'color-mix(in srgb, red 10%, blue)',
    '1 + 1',
    'null',
    'rgb(a)',
  ])('passes on %s as it stands', (colour) => {
    expect(inspect(toScss(setOf([token('a', { light: colour })])), 't.$a')).toBe(colour);
  });

  test('every valid colour compiles, to the same colour', () => {
    const number = fc.constantFrom('0', '30', '.5', '120', '400', '-20', '+7', '1e1', 'none');
    const part = fc
      .tuple(number, fc.constantFrom('', '', '%', '%', 'deg', 'turn'))
      .map((bits) => bits.join(''));
    const start = fc.constantFrom(
      ...'rgb( rgba( RGB( hsl( hsla( hwb( lab( lch( oklab( oklch('.split(' '),
      'color(srgb ',
      'color(xyz ',
      'color(display-p3 ',
    );
    const text = fc
      .tuple(
        start,
        fc.array(part, { minLength: 3, maxLength: 3 }),
        fc.option(part, { freq: 2 }),
        fc.constantFrom(' ', ' ', ', '),
      )
      .map(
        ([name, parts, alpha, gap]) =>
          `${name}${parts.join(gap)}${alpha ? (gap === ' ' ? '/' : gap) + alpha : ''})`,
      );
    const colours = [
      'hwb(120 30 50)',
      'hsl(120 30 50)',
      ...fc.sample(text, 4000).filter(parseCssColour),
    ];
    const scss = toScss(setOf(colours.map((colour, i) => token(`c${i}`, { light: colour }))));
    const compiled = [...evaluate(scss, 'map.get(t.$modes, light)').contents.values()];
    expect(colours.length).toBeGreaterThan(400);
    const differing = colours.filter((colour, i) => {
      if (!(compiled[i] instanceof sass.SassColor)) return true;
      const [ours, theirs] = [colour, evaluateColour(String(compiled[i]))].map(toHex);
      return ours
        .match(/\w\w/g)
        .some(
          (byte, j) =>
            Math.abs(parseInt(byte, 16) - parseInt(theirs.slice(1 + 2 * j, 3 + 2 * j), 16)) > 1,
        );
    });
    expect(differing.map((colour) => `${colour} ${compiled[colours.indexOf(colour)]}`)).toEqual([]);
  });

  test('says what each mode combines', () => {
    expect(inspect(toScss(brands), 'map.get(t.$mode-contexts, dark-elm, Brand)')).toBe('"elm"');
  });

  test('hostile names and values come back as text', () => {
    fc.assert(
      fc.property(hostileText, fc.boolean(), (text, minify) => {
        const set = hostileSet(text);
        set.tokens.push(token('c', { light: text }));
        const colours = evaluate(toScss(set, { minify }), 'map.get(t.$modes, light)').contents;
        expect([...colours.keys()].map(({ text }) => text)).toEqual([...nameTokens(set).values()]);
        expect(colours.last()).toBeInstanceOf(sass.SassString);
      }),
      { numRuns: 100 },
    );
  });
});
