import * as culori from 'culori';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { luminance, simulateVision, toHex, visionMatrix, VISIONS } from '../src';
import { hex } from './arbitraries';

describe('simulateVision', () => {
  it.each([
    ['protanopia', culori.filterDeficiencyProt],
    ['deuteranopia', culori.filterDeficiencyDeuter],
    ['tritanopia', culori.filterDeficiencyTrit],
  ])('applies the matrices for %s to linear RGB', (vision, filter) => {
    fc.assert(
      fc.property(hex, fc.nat(10), (colour, tenths) => {
        // culori multiplies whatever is labelled `rgb`, so it is given linear values by that name.
        const linear = filter(tenths / 10)({ ...culori.lrgb(colour), mode: 'rgb' });
        const expected = culori.formatHex({ ...linear, mode: 'lrgb' });
        expect(toHex(simulateVision(colour, vision, tenths / 10))).toBe(expected);
      }),
    );
  });

  it('interpolates between the published severities', () => {
    const [low, middle, high] = [0.5, 0.525, 0.6].map((s) => visionMatrix('protanopia', s));
    middle.forEach((value, i) => expect(value).toBeCloseTo(low[i] * 0.75 + high[i] * 0.25, 12));
  });

  it('gives the grey of equal luminance for achromatopsia', () => {
    const grey = simulateVision('#0a52bf', 'achromatopsia');
    expect([grey.g, grey.b]).toEqual([grey.r, grey.r]);
    expect(luminance(grey)).toBeCloseTo(luminance('#0a52bf'), 10);
  });

  it.each(VISIONS)('under %s leaves greys, alpha and severity 0 alone', (vision) => {
    expect(toHex(simulateVision('#80808040', vision))).toBe('#80808040');
    expect(toHex(simulateVision('#0a52bf', vision, 0))).toBe('#0a52bf');
  });

  it('refuses an unknown vision or severity', () => {
    expect(() => simulateVision('red', 'protan')).toThrow('Use one of normal, protanopia');
    expect(() => simulateVision('red', 'protanopia', 50)).toThrow('from 0 to 1, not 50');
  });
});
