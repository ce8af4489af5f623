import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { parseCssColour, toRgb } from '../src';
import { evaluateColour, needsBrowser } from '../src/evaluate/evaluate-colour';

test.each([
  [' OKLCH(0.7 0.3 150) ', 'OKLCH(0.7 0.3 150)'],
  ['color-mix(in srgb, #204080 40%, transparent)', '#20408066'],
  ['color-mix(in srgb, red, blue)', 'color(srgb 0.5 0 0.5)'],
  ['color-mix(in oklab, oklab(0.2 0 0), oklab(0.5 0 0), oklab(0.8 0.3 0))', 'oklab(0.5 0.1 0)'],
  ['color-mix(in oklch, white, oklch(0.5 0.4 150))', 'oklch(0.75 0.2 150)'],
  // A converted grey has no hue. Chromium takes one from its rounding noise here.
  ['color-mix(in hsl, oklch(1 0 120), red)', 'color(srgb 0.875 0.625 0.625)'],
  ['rgb(from #204080 r g b / 50%)', 'rgb(32 64 128 / 0.5)'],
  ['hsl(from red calc(h + 120) s l)', '#00ff00'],
  ['oklch(from oklch(0.5 0.3 200) calc(l + 0.2) c h)', 'oklch(0.7 0.3 200)'],
])('%s is %s', (text, wanted) => {
  expect(evaluateColour(text)).toBe(wanted);
  expect(needsBrowser(text)).toBe(false);
});

test('a scheme picks a side of light-dark(), at any depth', () => {
  const text = 'rgb(from light-dark(#112233, #ddeeff) b g r)';
  expect(['light', 'dark'].map((scheme) => evaluateColour(text, scheme))).toEqual([
    '#332211',
    '#ffeedd',
  ]);
});

test.each([
  'var(--x)',
  'var(--é\\.b, #fff)',
  'currentColor',
  'inherit',
  'CanvasText',
  'hsl(var(--ring) / 0.5)',
  'light-dark(red, blue)',
  'contrast-color(red)',
  'color-mix(in srgb, currentColor 10%, transparent)',
  'oklch(from var(--x) calc(l * 2) c h)',
])('only a browser can resolve %s', (text) => {
  expect([needsBrowser(text), evaluateColour(text)]).toEqual([true, undefined]);
});

test.each([
  'var(x)',
  'var(--x',
  'var(--x) var(--y)',
  'var(--x); color: red',
  'calc(var(--x) * 2)',
  'color-mix(in nowhere, currentColor, red)',
  'light-dark(red)',
  'constructor',
  'rgb(constructor(1) 0 0)',
  `${'rgb(from '.repeat(5000)}red${' r g b)'.repeat(5000)}`,
])('refuses what is no colour (%#)', (text) => {
  expect([needsBrowser(text), evaluateColour(text)]).toEqual([false, undefined]);
});

test('any jumble of pieces gives a plain colour or nothing', () => {
  const pieces = 'color-mix( rgb( oklch( calc( ( ) ) , / * + from in srgb red r l none 1 50% 1e999';
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces.split(' '))), (words) => {
      const result = evaluateColour(`rgb(from red r g calc(${words.join(' ')}))`);
      expect(result === undefined || parseCssColour(result) !== undefined).toBe(true);
    }),
  );
});

const COLOURS = [
  '#204080',
  'white',
  'transparent',
  'rgb(250 200 10 / 0.3)',
  'hsl(320 60% 40%)',
  'lab(60 -30 20)',
  'oklch(0.7 0.1 20 / 0.8)',
  'color(display-p3 0.1 0.9 0.3)',
];
const SPACES = 'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 lab oklab xyz xyz-d50';
const METHODS = [
  ...SPACES.split(' '),
  ...['hsl', 'hwb', 'lch', 'oklch'].flatMap((space) =>
    ['', 'longer hue', 'increasing hue', 'decreasing hue'].map((way) => `${space} ${way}`),
  ),
];
const MIXES = METHODS.flatMap((method) =>
  COLOURS.flatMap((a, i) =>
    COLOURS.slice(i + 1).map((b) => `color-mix(in ${method}, ${a} 30%, ${b})`),
  ),
);
const RELATIVES = COLOURS.flatMap((origin) =>
  [
    'rgb(from $ b r calc(g / 2) / calc(alpha * 0.5))',
    'rgba(from $ calc(r + 100) 20% b)',
    'hsl(from $ calc(h - 200) s calc(l * 0.8))',
    'hwb(from $ h calc(w + 10) b / 40%)',
    'lab(from $ calc(l + 70) b a)',
    'lch(from $ l calc(c - 20) 0.3turn)',
    'oklab(from $ calc(1 - l) calc(a * -1) 25%)',
    'oklch(from $ clamp(0.3, l, 0.6) min(c, 0.1) calc(h + 180))',
    'color(from $ display-p3 g b r)',
    'color(from $ xyz x calc(y * 0.9) z)',
  ].map((form) => form.replace('$', origin)),
);
const EDGES = [
  'color-mix(in oklch, oklch(0.6 0 120), red)',
  'color-mix(red, blue)',
  'color-mix(in srgb, 20% red, blue 20%)',
  'color-mix(in srgb, red 90%, blue 60%)',
  'color-mix(in srgb, red 0%, blue 0%)',
  'color-mix(in srgb, red calc(50% * 3), blue)',
  'color-mix(in srgb, rgb(none 0 0), rgb(200 100 0))',
  'color-mix(in srgb, rgb(0 0 0 / none), rgb(200 100 0 / 0.5))',
  'color-mix(in oklch, oklch(0.5 0.1 none), oklch(0.7 0.1 30))',
  'color-mix(in oklch, lch(none 30 100), oklch(0.7 0.1 30))',
  'color-mix(in hsl, hsl(120 0% 50%), red)',
  'color-mix(in hwb, hwb(120 60% 60%), red)',
  'color-mix(in lch, color-mix(in hsl, red, blue), rgb(from teal g b r))',
  'COLOR-MIX(IN SRGB,red/* a */10%,#00f)',
  'rgb(calc(100 + 10 * 2 - 6 / 3), calc((1 + 2) * 30), calc(infinity))',
  'rgb(round(up, 101, 50) round(down, 149, 50) round(12.5))',
  'rgb(mod(-10, 100) calc(100 + rem(-10, 100)) calc(NaN))',
  'rgb(calc(200 * sin(30deg)) calc(200 * cos(pi / 3)) hypot(30, 40))',
  'rgb(pow(2, 7) calc(sqrt(4) * exp(2) * log(8, 2)) calc(abs(-50) * sign(3%)))',
  'hsl(atan2(1, -1) calc(20% * 3) 50%)',
  'hsl(calc(asin(1) + 0.5rad) 50% 50%)',
  'hsl(from hsl(120 0% 50%) h 50 l)',
  'hsl(from red h calc(s + 50) calc(l - 20))',
  'hsl(from red h calc(s - 150) l)',
  'color-mix(in srgb, red 120%, blue)',
  'color-mix(in srgb, red -1%, blue)',
  'color-mix(in srgb, red 0.5, blue)',
  'color-mix(in srgb longer hue, red, blue)',
  'color-mix(in srgb red, blue)',
  'color-mix(in srgb, red, blue,)',
  'oklch(from red calc(l + 10%) c h)',
  'oklch(from red l c calc(h + 10deg))',
  'oklch(from red calc(l -0.1) c h)',
  'oklch(from red r g b)',
  'rgb(from red r, g, b)',
  'rgb(from red r g)',
  'rgb(pi 0 0)',
  'rgb((1) 0 0)',
  'color(from red hsl h s l)',
];

describeInBrowser('beside Chromium', (newPage) => {
  const channels = (text) => {
    const { r, g, b, alpha = 1 } = toRgb(text);
    return [r * alpha, g * alpha, b * alpha, alpha];
  };
  const agree = (ours, theirs) =>
    ours && theirs
      ? channels(ours).every((value, i) => Math.abs(value - channels(theirs)[i]) < 1 / 255)
      : !ours && !theirs;

  test.each([
    ['mixes in every space', MIXES],
    ['relative colours', RELATIVES],
    ['maths, edge cases and mistakes', EDGES],
  ])('%s come out the same', async (_, texts) => {
    const page = await newPage();
    const computed = await page.evaluate(
      (all) =>
        all.map((text) => {
          if (!CSS.supports('color', text)) return undefined;
          document.body.style.color = `color(from ${text} srgb r g b / alpha)`;
          return getComputedStyle(document.body).color;
        }),
      texts,
    );
    const rows = texts.map((text, i) => [text, evaluateColour(text), computed[i]]);
    const differing = rows.filter(([, ours, theirs]) => !agree(ours, theirs));
    expect(differing.map((row) => row.join(' | '))).toEqual([]);
  });
});
