import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { parseColour, parseCssColour, toColour, toHex, toRgb } from '../src';
import { between } from './arbitraries';

const VALID = {
  '#0A52BF': '#0a52bf',
  ' #abc\n': '#aabbcc',
  '#abc8': '#aabbcc88',
  '#0a52bfff': '#0a52bf',
  RebeccaPurple: '#663399',
  black: '#000000',
  TRANSPARENT: '#00000000',
  'rgb(10, 82, 191)': '#0a52bf',
  'RGBA( 10 ,82 ,191 , .2 )': '#0a52bf33',
  'rgb(100%, 0%, 20%, 40%)': '#ff003366',
  'rgb(300 -5 2e1 / 2)': '#ff0014',
  'rgb(100%0%20%)': '#ff0033',
  'rgb(255 none 20%/none)': '#ff003300',
  'hsl(120deg, 100%, 25%)': '#008000',
  'hsla(0.5turn 100 50 / 20%)': '#00ffff33',
  'hsl(-120 100% 50%)': '#0000ff',
  'hsl(200grad -10% 40%)': '#666666',
  'hwb(0 60% 90%)': '#666666',
  'lab(50% 20 -30)': '#856caa',
  'lch(50 30 3.14159rad)': '#2d8576',
  'oklab(60% -25% 10%)': '#3e9367',
  'oklch(\r\n  0.6 25% 200\r\n)': '#0d9298',
  'oklch(120% 0 none)': '#ffffff',
  'color(srgb 100% 0.2 0)': '#ff3300',
  'color(xyz 0.2 0.2 0.2)': '#877976',
  'color(display-p3 0.4 0.4 0.4 / 0.2)': '#66666633',
};

const INVALID = [
  '',
  '#12',
  '#12345',
  '#ggg',
  '# fff',
  'constructor',
  '__proto__',
  'rgb(1 2 3',
  'rgb(1 2)',
  'rgb(1 2 3 4)',
  'rgb(1, 2 3)',
  'rgb(1, 2, 3,)',
  'rgb(1, 2, 3 / 1)',
  'rgb(1, 2%, 3)',
  'rgb(none, 2, 3)',
  'rgb(1px 2 3)',
  'rgb(1deg 2 3)',
  'rgb(1. 2 3)',
  'rgb(1 2 3 /)',
  'rgb(1 2 3 / 1 / 1)',
  'rgb (1 2 3)',
  'rgb(1 2 3);',
  'hsl(10% 50% 50%)',
  'hsl(200, 50, 40)',
  'oklch(0.7, 0.1, 180)',
  'srgb(1 0 0)',
  'color()',
  'color(hsl 1 1 1)',
  'color(constructor 1 1 1)',
  'color(srgb, 1, 1, 1)',
];

describe('parseColour', () => {
  it.each(Object.entries(VALID))('reads %j as %s', (text, hex) => {
    expect(toHex(text)).toBe(hex);
  });

  it.each([...INVALID, 'currentcolor', 'var(--a)', 'lab(50 1e999 0)'])('refuses %j', (text) => {
    expect(parseColour(text)).toBeUndefined();
  });

  it('reads bare hex, which parseCssColour refuses', () => {
    expect(parseColour(' 0A52BF ')).toEqual(parseColour('#0a52bf'));
    expect(parseCssColour('bad')).toBeUndefined();
  });

  it('keeps the space, and leaves out a channel that is none', () => {
    expect(parseColour('oklch(70% 0.1 none / 0.5)')).toEqual({
      mode: 'oklch',
      l: 0.7,
      c: 0.1,
      alpha: 0.5,
    });
  });

  // colorjs.io is left out for rec2020, where it follows a newer draft than browsers do.
  it.each([
    ['hsl(', [0, 360], [0, 100], [0, 100]],
    ['hwb(', [0, 360], [0, 100], [0, 100]],
    ['lab(', [0, 100], [-125, 125], [-125, 125]],
    ['lch(', [0, 100], [0, 150], [0, 360]],
    ['oklab(', [0, 1], [-0.4, 0.4], [-0.4, 0.4]],
    ['oklch(', [0, 1], [0, 0.4], [0, 360]],
    ...['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'xyz-d50', 'xyz-d65'].map(
      (space) => [`color(${space} `, [0, 1], [0, 1], [0, 1]],
    ),
  ])('agrees with colorjs.io on %s...)', (opening, ...ranges) => {
    const components = fc.tuple(...ranges.map(([least, most]) => between(least, most)));
    fc.assert(
      fc.property(components, (values) => {
        const text = `${opening}${values.join(' ')})`;
        const { r, g, b } = toRgb(text);
        const expected = new Color(text).to('srgb').coords;
        [r, g, b].forEach((value, i) => expect(value).toBeCloseTo(expected[i], 4));
      }),
    );
  });

  it('gives a usable colour or nothing for any text', () => {
    const pieces = 'rgb( hsl( oklch( color( srgb none ) , / % deg - . 1 e 50 #'.split(' ');
    const soup = fc.array(fc.constantFrom(...pieces, ' ', ' 1 '), { maxLength: 9 });
    fc.assert(
      fc.property(soup, (parts) => {
        const colour = parseColour(parts.join(''));
        if (colour) expect(toHex(colour)).toMatch(/^#[0-9a-f]{6,8}$/);
      }),
      { numRuns: 5000 },
    );
  });
});

describe('toColour', () => {
  it('names what it cannot read', () => {
    expect(() => toColour('#12')).toThrow('"#12" is not a colour');
    expect(() => toColour(undefined)).toThrow('undefined is not a colour');
    expect(() => toHex({ mode: 'cmyk' })).toThrow('{"mode":"cmyk"} is not a colour');
    expect(() => toHex({ mode: 'rgb', r: NaN, g: 0, b: 0 })).toThrow('is not a colour');
  });
});

describeInBrowser('parsing beside a browser', (newPage) => {
  it('accepts, refuses and computes what the browser does', async () => {
    const texts = [...Object.keys(VALID), 'color(rec2020 0.3 0.6 0.4)'];
    const page = await newPage();
    const computed = await page.evaluate(
      (all) =>
        all.map((text) => {
          document.body.style.color = `color(from ${text} srgb r g b / alpha)`;
          return CSS.supports('color', text) && getComputedStyle(document.body).color;
        }),
      // A browser closes a bracket that is left open at the end of its input.
      [...texts, ...INVALID.filter((text) => text !== 'rgb(1 2 3')],
    );
    expect(computed.slice(texts.length).filter(Boolean)).toEqual([]);
    texts.forEach((text, i) => {
      const [ours, theirs] = [text, computed[i]].map((colour) => ({ alpha: 1, ...toRgb(colour) }));
      for (const channel of ['r', 'g', 'b', 'alpha'])
        expect(ours[channel], text).toBeCloseTo(theirs[channel], 2);
    });
  });
});
