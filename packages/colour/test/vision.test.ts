import * as culori from 'culori';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance, luminance, simulateVision, toHex, visionMatrix, VISIONS } from '../src';
import { hex } from './arbitraries';

describe('simulateVision', () => {
  it.each([
    ['protanopia', culori.filterDeficiencyProt],
    ['deuteranopia', culori.filterDeficiencyDeuter],
    ['tritanopia', culori.filterDeficiencyTrit],
  ])('applies Machado’s matrices for %s to linear RGB', (vision, filter) => {
    fc.assert(
      fc.property(hex, fc.nat(10), (colour, tenths) => {
        // culori multiplies whatever is labelled `rgb`, so it is given linear values by that name.
        const linear = filter(tenths / 10)({ ...culori.lrgb(colour), mode: 'rgb' });
        const expected = culori.formatHex({ ...linear, mode: 'lrgb' });
        expect(
          toHex(simulateVision(colour, vision, { severity: tenths / 10, model: 'machado' })),
        ).toBe(expected);
      }),
    );
  });

  it.each(['protanopia', 'deuteranopia', 'tritanopia'])(
    'under Brettel’s %s changes nothing the second time, as a missing cone would',
    (vision) => {
      const see = (colour) => simulateVision(colour, vision, { model: 'brettel' });
      fc.assert(
        fc.property(hex, (colour) => {
          const once = see(colour);
          fc.pre([once.r, once.g, once.b].every((channel) => channel > 0.1 && channel < 0.99));
          expect(distance(once, see(once))).toBeLessThan(0.1);
        }),
      );
    },
  );

  it('uses Brettel for tritanopia and Machado for the others, unless told', () => {
    const apart = (vision, options) =>
      distance(...['#9acd32', '#b8b0ff'].map((colour) => simulateVision(colour, vision, options)));
    expect(apart('tritanopia')).toBeCloseTo(0.7, 1);
    expect(apart('tritanopia', { model: 'machado' })).toBeCloseTo(16.4, 1);
    expect(apart('protanopia', 0.5)).toBe(apart('protanopia', { severity: 0.5, model: 'machado' }));
    expect(() => apart('tritanopia', { model: 'vienot' })).toThrow('Use brettel or machado');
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
