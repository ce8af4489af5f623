import { toHex } from '@huewright/colour';
import { contrastRatio, darken, fade, lighten, mix } from '@huewright/colour';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileTheme, lintTheme, proofTheme, resolveTheme } from '../src/index';
import { coloursOf, diagnosticsOf, places } from './support';

const VARS =
  'palette: { sky: "#87ceeb", sky-blue: "#0a52bf" }\nvars: { ten: 10, a: { b: "#336699" } }\n';
const themeWith = (expression) => `${VARS}theme.colors.x: ${JSON.stringify(expression)}`;
const valueOf = (expression) => coloursOf(themeWith(expression))['theme.colors.x'];

test.each([
  ['$a.b', '#336699'],
  ['$(a.b)', '#336699'],
  ['${ a.b }', '#336699'],
  ['$$sky', '#87ceeb'],
  ['$($sky)', '#87ceeb'],
  ['${$sky}', '#87ceeb'],
  ['$palette.sky', '#87ceeb'],
  ['$$sky-blue', '#0a52bf'],
  ['$(a.b)80', '#33669980'],
  ['  #ABC ', '#aabbcc'],
  ['#abcd', '#aabbccdd'],
  ['#aabbccff', '#aabbccff'],
  ['Tomato', '#ff6347'],
  ['transparent', '#00000000'],
  ['css(tomato)', '#ff6347'],
  ['lighten($a.b, $ten)', lighten('#336699', 10)],
  ['fade(darken( teal ,20 ), .5)', fade(darken('teal', 20), 0.5)],
  [`mix("#f00", '#00f')`, mix('#f00', '#00f')],
  ['contrast(#e00000)', '#ffffff'],
  ['rgb(255 0 0 / 50%)', '#ff000080'],
  ['RGBA(255, 0, 0, 0.5)', '#ff000080'],
  ['hwb(120 0% 0%)', '#00ff00'],
  ['css(color(display-p3 1 0 0))', '#ff0000'],
  ['hsv(85, 255, 255)', '#00ff00'],
  ['hsva(170, 255, 51, 0.2)', '#00003333'],
])('%s is %s', (expression, colour) => {
  expect(valueOf(expression)).toBe(colour);
  expect(diagnosticsOf(themeWith(expression)).filter(({ line }) => line === 3)).toEqual([]);
});

test.each([
  ['hsl(200, 50, 40)', 'hsl(200 50% 40%)'],
  ['hsl(200deg, 50%, 40)', 'hsl(200 50% 40%)'],
  ['hsla(200, 50, 40, 0.5)', 'hsl(200 50% 40% / 0.5)'],
  ['oklch(0.7, 25, 180)', 'oklch(0.7 0.1 180)'],
  ['oklch(0.7, 0.1, 180)', 'oklch(0.7 0.1 180)'],
  ['oklcha(0.7, 25, 180, 0.5)', 'oklch(0.7 0.1 180 / 0.5)'],
  ['oklch(0.7 0.1 $ten)', 'oklch(0.7 0.1 10)'],
])('%s is the same as %s', (expression, css) => {
  expect(toHex(valueOf(expression))).toBe(toHex(valueOf(css)));
});

test('readable changes a colour only as far as the ratio needs', () => {
  expect(valueOf('readable(#000080, white)')).toBe('#000080');
  expect(contrastRatio(valueOf('readable($$sky, white)'), 'white')).toSatisfy(
    (ratio) => ratio >= 4.5 && ratio < 4.6,
  );
  expect(contrastRatio(valueOf('readable($$sky, white, 7)'), 'white')).toSatisfy(
    (ratio) => ratio >= 7 && ratio < 7.1,
  );
});

test.each([
  ['lighten(teal, 150)', 'lighten(teal, 100)', 'amount-clamped'],
  ['darken(teal, -5)', 'teal', 'amount-clamped'],
  ['fade(teal, 60)', '#00808000', 'amount-clamped'],
  ['rgb(300, 0, 0)', 'red', 'amount-clamped'],
  ['readable(red, gray, 21)', 'black', 'ratio-out-of-reach'],
])('%s gives %s, with a warning', (expression, same, code) => {
  expect(valueOf(expression)).toBe(valueOf(same));
  expect(diagnosticsOf(themeWith(expression)).at(-1)).toMatchObject({ severity: 'warning', code });
});

describe('a mistake is an error at its own column', () => {
  test.each([
    ['lighten(red, lots)', 13, 'invalid-argument', 'must be a number, not "lots"'],
    ['lighten(red, 10%)', 13, 'invalid-argument', 'Leave the unit out'],
    ['alpha(red, 7%)', 11, 'invalid-argument', 'so write 0.07.'],
    ['shiftHue(red, 0.5turn)', 14, 'invalid-argument', 'Give it in degrees'],
    ['lighten(red,)', 12, 'invalid-argument', 'must be a number'],
    ['lighten(red)', 0, 'argument-count', 'lighten(colour, amount) takes 2 arguments, not 1'],
    ['invert()', 0, 'argument-count', 'takes 1 argument, not 0'],
    ['mix(red, red, 1, 2)', 0, 'argument-count', 'takes 2 or 3 arguments'],
    ['lighten(100, 10)', 8, 'invalid-colour', 'needs a colour'],
    ['tint(ligthen(red, 1))', 5, 'unknown-function', 'Did you mean "lighten"?'],
    ['constructor(red)', 0, 'unknown-function', 'The functions are'],
    ['tint($a.c)', 5, 'unknown-reference', 'Did you mean "$a.b"?'],
    ['$sky', 0, 'unknown-reference', 'Did you mean "$$sky"'],
    ['tint(red', 0, 'invalid-expression', 'no closing bracket'],
    ['tint(red))', 9, 'invalid-expression', 'whole value'],
    ['$(a.b', 0, 'invalid-expression', 'no closing bracket'],
    ['oklch(1 2)', 0, 'invalid-colour', 'is not a colour'],
    ['#12345', 0, 'invalid-colour', '3, 4, 6 or 8 digits'],
    ['0a52bf', 0, 'invalid-colour', 'write "#0a52bf"'],
    ['tint(^)', 5, 'no-prior-value', 'only in "palette"'],
  ])('%s', (expression, index, code, message) => {
    const errors = diagnosticsOf(themeWith(expression)).filter(
      ({ severity }) => severity === 'error',
    );
    expect(places(errors)).toEqual([`3:${18 + index} ${code}`]);
    expect(errors[0].message).toContain(message);
  });
});

test('any expression gives a colour or a located error, and nothing throws', () => {
  // prettier-ignore
  const piece = fc.constantFrom(
    'lighten(', 'mix(', 'readable(', 'oklch(', 'hsv(', 'rgb(', 'color(', 'css(', '(', ')', ')', ',', ', ', ' ',
    '$', '$$', '$(', '${', '}', 'a.b', 'sky', 'x', '$ten', '^', '^()', '"', "'", '#', '#abc', 'red',
    '1', '-', '.', '1e308', '1e999', '%', '/', 'none', '__proto__', '\n', 'é',
  );
  const { call } = fc.letrec((tie) => ({
    call: fc
      .tuple(
        fc.constantFrom('mix', 'fade', 'shiftHue', 'readable', 'hsl', 'oklch', 'hsva', 'lab'),
        fc.array(tie('argument'), { maxLength: 4 }),
        fc.constantFrom(', ', ' '),
      )
      .map(([name, args, gap]) => `${name}(${args.join(gap)})`),
    argument: fc.oneof(
      { maxDepth: 3 },
      piece,
      fc.double().map(String),
      fc.constant('$a.b'),
      tie('call'),
    ),
  }));
  const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.oneof(soup, call, fc.string()), (expression) => {
      const text = themeWith(expression);
      const { set, diagnostics } = compileTheme(text);
      if (set) expect(set.tokens.at(-1).values.light.colour).toMatch(/^#[\da-f]{6}([\da-f]{2})?$/);
      else
        expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 'error', line: 3 }));
      expect(lintTheme(text).ok).toBe(Boolean(set));
      expect(resolveTheme(text, { color: 'x' }).resolution.settings[0].value !== undefined).toBe(
        Boolean(set),
      );
      expect(proofTheme(text).yaml).toBeDefined();
    }),
    { numRuns: 1500 },
  );
});
