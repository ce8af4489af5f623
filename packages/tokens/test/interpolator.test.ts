import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createInterpolator,
  getColourName,
  getDivergentContinuousPaletteInterpolator,
  getSequentialContinuousPaletteInterpolator,
} from '../src/index';

const byte = fc.nat(255);
const grey = (level) => `#${level.toString(16).padStart(2, '0').repeat(3)}`;

test('the ramp passes through its stops and is linear in sRGB between them', () => {
  const ramp = createInterpolator(['#000', '#C80000', '#c86400']);
  expect([0, 0.25, 0.5, 0.75, 1].map(ramp)).toEqual([
    'rgb(0, 0, 0)',
    'rgb(100, 0, 0)',
    'rgb(200, 0, 0)',
    'rgb(200, 50, 0)',
    'rgb(200, 100, 0)',
  ]);
});

test('the table is within 1/255 of the exact ramp, for any stops', () => {
  fc.assert(
    fc.property(fc.array(byte, { minLength: 2 }), fc.nat(999_999), (levels, millionths) => {
      const position = (millionths / 1e6) * (levels.length - 1);
      const [from, to] = levels.slice(Math.floor(position));
      const got = createInterpolator(levels.map(grey))(millionths / 1e6);
      return Math.abs(parseInt(got.slice(4)) - (from + (to - from) * (position % 1))) <= 1;
    }),
  );
});

test('t is clamped', () => {
  const ramp = createInterpolator(['#000', '#fff']);
  for (const t of [-Infinity, -1, -0]) expect(ramp(t)).toBe('rgb(0, 0, 0)');
  for (const t of [1.001, 2 ** 40, Infinity]) expect(ramp(t)).toBe('rgb(255, 255, 255)');
});

test('NaN gives the grey of the mode, or the colour asked for', () => {
  expect(getColourName(getSequentialContinuousPaletteInterpolator()(NaN))).toBe('grey-l');
  expect(getColourName(getDivergentContinuousPaletteInterpolator(undefined, 'dark')(NaN))).toBe(
    'grey-d',
  );
  expect(createInterpolator(['#000', '#fff'], '#f00')(NaN)).toBe('rgb(255, 0, 0)');
});

test('alpha is interpolated too', () => {
  expect(createInterpolator(['#f000', '#f00'])(0.5)).toBe('rgba(255, 0, 0, 0.502)');
});

test('too few stops, or one that is no colour, is refused at once', () => {
  expect(() => createInterpolator(['#000'])).toThrow('two or more colours');
  expect(() => createInterpolator(['#000', '#12345'])).toThrow('got "#12345"');
});
