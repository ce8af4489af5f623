import { oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BACKGROUNDS, createPalettes, getLabelColour } from '../src/index';

const hex = fc.nat(0xffffff).map((n) => `#${n.toString(16).padStart(6, '0')}`);
const mode = fc.constantFrom('light', 'dark');

test('any colour gets 4.5:1, and no more than it needs, with its hue kept', () => {
  fc.assert(
    fc.property(hex, mode, (colour, mode) => {
      const label = getLabelColour(colour, mode);
      if (wcagContrast(colour, BACKGROUNDS[mode]) >= 4.5) return void expect(label).toBe(colour);
      expect(wcagContrast(label, BACKGROUNDS[mode])).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast(label, BACKGROUNDS[mode])).toBeLessThan(4.6);
      const [before, after] = [oklch(colour), oklch(label)];
      if (before.c > 0.04)
        expect(Math.abs(((after.h - before.h + 540) % 360) - 180)).toBeLessThan(3);
    }),
    { numRuns: 1000 },
  );
});

test('white and black become the nearest readable greys', () => {
  expect(getLabelColour('#fff', 'light')).toBe('#767676');
  expect(getLabelColour('#000', 'dark')).toBe('#7e7e7e');
});

test('what an interpolator returns is taken, and alpha is blended with the page', () => {
  expect(getLabelColour('rgb(0, 0, 128)', 'light')).toBe('#000080');
  expect(getLabelColour('#000000cc', 'light')).toBe('#333333');
});

test('without a mode, a named colour uses its own and any other comes back unchanged', () => {
  const { getLabelColour } = createPalettes({ 'red-l': '#ffaaaa', 'red-d': '#550000' });
  expect(getLabelColour('#ffaaaa')).toBe(getLabelColour('#ffaaaa', 'light'));
  expect(getLabelColour('#550000')).toBe(getLabelColour('#550000', 'dark'));
  expect(getLabelColour('#FFFFAB')).toBe('#FFFFAB');
});

test('it can be the callback of map', () => {
  const { getLabelColour } = createPalettes({ 'red-l': '#ffaaaa' });
  expect(['#ffffab', '#ffaaaa'].map(getLabelColour)).toEqual([
    '#ffffab',
    getLabelColour('#ffaaaa', 'l'),
  ]);
});

test('with a mode, text that is no colour is refused', () => {
  expect(() => getLabelColour('#12', 'dark')).toThrow('must be hex');
});
