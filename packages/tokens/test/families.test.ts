import { oklch } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as tokens from '../src/index';

test.each(['light', 'dark'])('adding a %s series never recolours the ones before it', (mode) => {
  const all = tokens.getExtendedCategoricalPalette(12, mode);
  expect(all.slice(0, 8)).toEqual(tokens.getDefaultCategoricalPalette(8, mode));
  for (let n = 1; n < 12; n++)
    expect(tokens.getExtendedCategoricalPalette(n, mode)).toEqual(all.slice(0, n));
});

test('the cyclic ramp wraps in both directions', () => {
  const ramp = tokens.getCyclicInterpolator();
  fc.assert(
    fc.property(fc.nat(1024), fc.integer({ min: -50, max: 50 }), (place, turns) => {
      expect(ramp(place / 1024 + turns)).toBe(ramp(place / 1024));
    }),
    { seed: 1 },
  );
  expect(ramp(-1e-20)).toBe(ramp(0));
});

test('a place that is on no ramp gets the same grey from all of them', () => {
  const grey = tokens.getSequentialContinuousPaletteInterpolator('blue', 'dark')(NaN);
  expect(tokens.getMultiHueInterpolator('ocean', 'dark')(NaN)).toBe(grey);
  for (const t of [NaN, Infinity, undefined])
    expect(tokens.getCyclicInterpolator('dark')(t)).toBe(grey);
});

test.each([2, 3, 4])(
  'a square of %i has its first hue along a row and its second down a column',
  (n) => {
    const rows = tokens.getBivariatePalette(n, 'red-blue');
    expect(rows.map(({ length }) => length)).toEqual(Array(n).fill(n));
    expect(oklch(rows[0][n - 1]).h).toBeCloseTo(30, -1.5);
    expect(oklch(rows[n - 1][0]).h).toBeCloseTo(245, -1.5);
  },
);
