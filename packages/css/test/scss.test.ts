import fc from 'fast-check';
import * as sass2 from 'sass';
import * as sass1 from 'sass1';
import { describe, expect, test } from 'vitest';
import { nameTokens, toScss } from '../src';
import { brand, hostileSet, hostileText, setOf, token } from './sets';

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
