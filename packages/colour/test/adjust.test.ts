import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as colour from '../src/index';

const { blackOrWhite, complement, contrastRatio, darken, desaturate, fade, grayscale, invert } =
  colour;
const { lighten, mix, saturate, setAlpha, shade, shiftHue, solidify, tint } = colour;

const digits = (length) =>
  fc.integer({ min: 0, max: 16 ** length - 1 }).map((n) => n.toString(16).padStart(length, '0'));
const hex = digits(6).map((text) => `#${text}`);
const percent = fc.integer({ min: 0, max: 100 });
const bytes = (text) => text.match(/\w\w/g).map((pair) => parseInt(pair, 16));

function expectNear(got, reference) {
  const want = reference.to('srgb').coords.map((value) => Math.min(1, Math.max(0, value)) * 255);
  bytes(got).forEach((value, i) => expect(Math.abs(value - want[i])).toBeLessThan(0.51));
}

describe('agrees with colorjs.io, after clipping', () => {
  test.each([
    ['lighten', lighten, 'l', (l, n) => Math.min(1, l * (1 + n / 100))],
    ['darken', darken, 'l', (l, n) => l * (1 - n / 100)],
    ['invert', invert, 'l', (l) => 1 - l],
    ['saturate', saturate, 'c', (c, n) => c * (1 + n / 100)],
    ['desaturate', desaturate, 'c', (c, n) => c * (1 - n / 100)],
    ['grayscale', grayscale, 'c', () => 0],
    ['shiftHue', shiftHue, 'h', (h, n) => h + n],
    ['complement', complement, 'h', (h) => h + 180],
  ])('%s', (_, adjust, channel, change) => {
    fc.assert(
      fc.property(hex, percent, (text, amount) => {
        const reference = new Color(text).to('oklch');
        reference[channel] = change(reference[channel], amount);
        expectNear(adjust(text, amount), reference);
      }),
    );
  });

  test('mix, which takes the shorter way round the hues', () => {
    fc.assert(
      fc.property(hex, hex, percent, (a, b, amount) => {
        const range = new Color(a).range(b, { space: 'oklch', hue: 'shorter' });
        expectNear(mix(a, b, amount), range(amount / 100));
      }),
    );
  });
});

test('an adjustment keeps the alpha digits that it is given', () => {
  fc.assert(
    fc.property(hex, digits(2), percent, (text, alpha, amount) => {
      for (const adjust of [lighten, darken, saturate, desaturate, shiftHue, invert, grayscale])
        expect(adjust(text + alpha, amount)).toBe(adjust(text, amount) + alpha);
    }),
  );
});

test('tint and shade mix with white and black, by half unless told otherwise', () => {
  expect(tint('teal')).toBe(mix('teal', 'white', 50));
  expect(shade('teal', 20)).toBe(mix('teal', 'black', 20));
  expect([tint('teal', 100), shade('teal', 0)]).toEqual(['#ffffff', '#008080']);
});

test('mix takes alpha linearly', () => {
  expect(mix('#33669900', '#336699', 20)).toBe('#33669933');
});

test('setAlpha sets alpha, and fade and solidify multiply it', () => {
  expect(setAlpha('#33669980', 1)).toBe('#336699ff');
  expect(fade('#336699', 0.2)).toBe('#336699cc');
  expect(solidify('#33669966', 0.5)).toBe('#33669999');
  expect(solidify('#336699cc', 1)).toBe('#336699ff');
});

test('half of an odd alpha rounds by its two-decimal percentage', () => {
  // 0x47 is 27.84%, a little under 71/255, and 0x49 is 28.63%, a little over 73/255.
  expect(fade('#00000047', 0.5)).toBe('#00000023');
  expect(fade('#00000049', 0.5)).toBe('#00000025');
});

test('blackOrWhite picks the higher WCAG ratio', () => {
  expect(blackOrWhite('#e00000')).toBe('#ffffff');
  fc.assert(
    fc.property(hex, (text) => {
      const best = Math.max(contrastRatio('#000', text), contrastRatio('#fff', text));
      expect(contrastRatio(blackOrWhite(text), text)).toBe(best);
    }),
  );
});

test('an amount that is no number throws, rather than giving black', () => {
  for (const adjust of [lighten, darken, saturate, desaturate, shiftHue, tint, setAlpha, fade])
    expect(() => adjust('red', NaN)).toThrow('An amount is a finite number');
});
