import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createInterpolator,
  fillPixels,
  getDivergentContinuousPaletteInterpolator,
} from '../src/index';

const ramp = createInterpolator(['#000000', '#c80000']);
const paint = (values, domain, interpolator = ramp) => [
  ...fillPixels(interpolator, values, domain, new Uint8ClampedArray(values.length * 4).fill(9)),
];
const reds = (values, domain) => paint(values, domain).filter((_, i) => i % 4 === 0);

test('values are scaled to the domain and clamped', () => {
  expect(reds(Float32Array.of(10, 15, 30, -5, 99, Infinity, -Infinity), [10, 30])).toEqual([
    0, 50, 200, 0, 200, 200, 0,
  ]);
});

test('a domain may run backwards, have a middle, or have no width', () => {
  expect(reds(Int16Array.of(0, 1, 4), [4, 0])).toEqual([200, 150, 0]);
  expect(reds([-1, -0.5, 0, 5, 10], [-1, 0, 10])).toEqual([0, 50, 100, 150, 200]);
  expect(reds([-1, -0.5, 0, 5, 10], [10, 0, -1])).toEqual([200, 150, 100, 50, 0]);
  expect(reds([3, 4], [3, 3])).toEqual([100, 100]);
});

test('NaN and missing values become transparent', () => {
  expect(paint([NaN, null, 1], [0, 1])).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 200, 0, 0, 255]);
});

test('each pixel is the colour that the interpolator gives', () => {
  const divergent = getDivergentContinuousPaletteInterpolator();
  fc.assert(
    fc.property(fc.nat(999_983), (n) => {
      const [red, green, blue, alpha] = paint([n / 999_983], [0, 1], divergent);
      expect([`rgb(${red}, ${green}, ${blue})`, alpha]).toEqual([divergent(n / 999_983), 255]);
    }),
  );
});

test('a view that starts off a word boundary is filled, and nothing around it', () => {
  const bytes = new Uint8Array(6).fill(9);
  fillPixels(ramp, [1], [0, 1], bytes.subarray(1, 5));
  expect([...bytes]).toEqual([9, 200, 0, 0, 255, 9]);
});

test('a bad domain or pixel buffer is refused', () => {
  for (const domain of [[0], [0, NaN], [0, 2, 1], [0, 1, 2, 3]])
    expect(() => paint([1], domain)).toThrow('The domain must be');
  expect(() => fillPixels(ramp, [1, 2], [0, 1], new Uint8Array(7))).toThrow('at least 8');
  expect(() => fillPixels(ramp, [1], [0, 1], new Uint32Array(4))).toThrow('must be bytes');
});
