import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitChroma, inGamut, toGamut, toHex, toRgb } from '../src';
import { between, hex } from './arbitraries';

const oklch = fc
  .tuple(between(0, 1), between(0, 0.4), between(0, 359))
  .map(([l, c, h]) => ({ mode: 'oklch', l, c, h }));

describe('toGamut', () => {
  it.each([
    ['srgb', 'srgb'],
    ['display-p3', 'p3'],
  ])('maps into %s as colorjs.io does', (gamut, space) => {
    fc.assert(
      fc.property(oklch, (colour) => {
        const mapped = toGamut(colour, gamut);
        const expected = new Color('oklch', [colour.l, colour.c, colour.h]).toGamut({ space });
        expect(inGamut(mapped, gamut)).toBe(true);
        const { r, g, b } = toRgb(mapped);
        expect(expected.deltaEOK(new Color('srgb', [r, g, b]))).toBeLessThan(0.002);
      }),
    );
  });

  it('leaves a colour inside the gamut as it is', () => {
    fc.assert(fc.property(hex, (colour) => toHex(toGamut(colour, 'rec2020')) === colour));
  });

  it('keeps alpha', () => {
    expect(toGamut('oklch(0.7 0.4 150 / 0.5)').alpha).toBe(0.5);
  });

  it('names the gamuts when given another', () => {
    expect(() => toGamut('red', 'p3')).toThrow('Use srgb, display-p3 or rec2020');
  });
});

describe('inGamut', () => {
  it('tells the gamuts apart', () => {
    const fits = (gamut) => inGamut('color(display-p3 0 1 0)', gamut);
    expect(['srgb', 'display-p3', 'rec2020'].map(fits)).toEqual([false, true, true]);
  });
});

describe('fitChroma', () => {
  it('lowers chroma alone, and no more than it must', () => {
    fc.assert(
      fc.property(oklch, (colour) => {
        const fitted = fitChroma(colour);
        expect({ ...fitted, c: colour.c }).toEqual(colour);
        expect(inGamut(fitted)).toBe(true);
        if (fitted.c < colour.c) expect(inGamut({ ...fitted, c: fitted.c + 0.0002 })).toBe(false);
      }),
    );
  });
});
