import { describe, expect, it } from 'vitest';
import { distance, mix, saturate, toHex, toHsv, toOklch } from '../src';

const RGB_SPACES = ['srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020'];

describe.each([
  'lab(50 0 0)',
  'lab(100 0 0)',
  'lch(30 0 120)',
  'oklab(0.6 0 0)',
  'hwb(40 70% 60%)',
  'color(xyz-d65 0.9505 1 1.089)',
  'color(xyz-d50 0.9642 1 0.8251)',
  ...RGB_SPACES.flatMap((space) => [`color(${space} 1 1 1)`, `color(${space} 0.2 0.2 0.2)`]),
])('the grey %s', (grey) => {
  it('has no hue', () => {
    expect([toOklch(grey).h, toHsv(grey).h]).toEqual([undefined, undefined]);
    expect(saturate(grey, 1e8)).toBe(toHex(grey));
  });

  it('mixes as its hex does', () => {
    expect(distance(mix(grey, 'blue'), mix(toHex(grey), 'blue'))).toBeLessThan(0.5);
    expect(distance(mix('gold', grey), mix('gold', toHex(grey)))).toBeLessThan(0.5);
  });
});

it('the faintest tint that hex can hold keeps its hue', () => {
  for (const tint of ['#fffffe', '#feffff', '#fffeff', '#808081']) {
    expect(toOklch(tint).h).toBeTypeOf('number');
    expect(toHsv(tint).h).toBeTypeOf('number');
  }
});
