import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blend, contrastRatio, formatRatio, luminance, toHex, wcagLevels } from '../src';
import { hex } from './arbitraries';

describe('contrastRatio', () => {
  // WCAG gives its weights to four places, and colorjs.io uses them in full.
  it('agrees with colorjs.io', () => {
    fc.assert(
      fc.property(hex, hex, (a, b) => {
        expect(luminance(a)).toBeCloseTo(new Color(a).luminance, 4);
        expect(contrastRatio(a, b) / new Color(a).contrastWCAG21(new Color(b))).toBeCloseTo(1, 3);
      }),
    );
  });

  it('runs from 1 to 21', () => {
    expect(contrastRatio('red', 'red')).toBe(1);
    expect(contrastRatio('black', 'white')).toBe(21);
    expect(contrastRatio('color(srgb 2 2 2)', 'black')).toBe(21);
  });

  it('lays translucent colours over what is behind them', () => {
    expect(contrastRatio('#0003', '#fff')).toBeCloseTo(contrastRatio('#ccc', '#fff'), 10);
    expect(contrastRatio('#000', 'transparent')).toBe(21);
  });
});

describe('blend', () => {
  it('composites as a page does', () => {
    expect(toHex(blend('#f003', '#00f'))).toBe('#3300cc');
    expect(toHex(blend('rgb(255 0 0 / 0.5)', 'rgb(0 0 255 / 0.5)'))).toBe('#aa0055bf');
    expect(toHex(blend('transparent', 'transparent'))).toBe('#00000000');
  });
});

describe('a near miss', () => {
  it('fails its level', () => {
    const large = { aa: false, aaa: false, aaLarge: true, aaaLarge: false, ui: true };
    expect(wcagLevels(4.499)).toEqual(large);
    expect(wcagLevels(4.5)).toEqual({ ...large, aa: true, aaaLarge: true });
    expect(wcagLevels(2.999)).toEqual({ ...large, aaLarge: false, ui: false });
    expect([6.999, 7].map((ratio) => wcagLevels(ratio).aaa)).toEqual([false, true]);
  });

  it('is not written as a pass', () => {
    expect([4.499, 4.35, 21].map(formatRatio)).toEqual(['4.49:1', '4.35:1', '21:1']);
  });
});

describe('wcagLevels', () => {
  it.each(['#000', NaN, 0.5])('refuses %s, which would read as a failure', (ratio) => {
    expect(() => wcagLevels(ratio)).toThrow('as contrastRatio() returns');
  });
});
