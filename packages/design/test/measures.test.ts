import { toHex, toLab65, toOklch } from '@huewright/colour';
import { describe, expect, it } from 'vitest';
import {
  cam16Unevenness,
  drawEvenRamp,
  lightnessReversals,
  meanStep,
  mirroredGap,
  mirroredSeparation,
  separation,
  unevenness,
  withLightness,
  worstPair,
} from '../src';
import { pathThrough } from '../src/paint/mix';
import { BLUES, OBSERVABLE, OKABE_ITO, RED_BLUE, RED_GREEN, TOL_MUTED, VIRIDIS } from './palettes';

const lengthened = (ramp, length) =>
  Array.from({ length }, (_, i) => toHex(pathThrough(ramp)(i / (length - 1))));

describe('separation', () => {
  it.each([
    ['Okabe-Ito', 7.9, OKABE_ITO],
    ['Tol muted', 11, TOL_MUTED],
    ['Observable', 2.3, OBSERVABLE],
    ['a pair that only Brettel’s tritanope confuses', 0.7, ['#9acd32', '#b8b0ff']],
  ])('of %s is %d', (_, figure, colours) => {
    expect(separation(colours)).toBeCloseTo(figure, 1);
  });

  it('names the worst pair and its vision', () => {
    expect(worstPair(OBSERVABLE)).toMatchObject({ indices: [3, 5], vision: 'deuteranopia' });
  });

  it('names the model that brings the pair closest', () => {
    expect(worstPair(['#9acd32', '#b8b0ff'])).toMatchObject({
      vision: 'tritanopia',
      model: 'brettel',
    });
  });

  it('can be measured under chosen visions', () => {
    expect(separation(OBSERVABLE, ['normal'])).toBeGreaterThan(14);
  });

  it('is unbounded for one colour', () => {
    expect([separation(['red']), worstPair(['red'])]).toEqual([Infinity, undefined]);
  });
});

describe('steps', () => {
  it('of viridis vary by 15%, however many colours it is given as', () => {
    for (const ramp of [VIRIDIS, lengthened(VIRIDIS, 21), lengthened(VIRIDIS, 256)]) {
      expect(unevenness(ramp)).toBeCloseTo(0.15, 2);
      expect(meanStep(ramp)).toBeCloseTo(11.9, 1);
      expect(lightnessReversals(ramp)).toEqual([]);
    }
  });

  it('of viridis vary by 6% in CAM16-UCS', () => {
    expect(cam16Unevenness(VIRIDIS)).toBeCloseTo(0.06, 2);
  });

  it('of a short ramp are its own', () => {
    expect(meanStep(['black', 'white'])).toBeCloseTo(100);
    expect(unevenness(['red', 'red'])).toBe(0);
    expect(() => meanStep(['red'])).toThrow('at least 2 colours');
  });

  it('are out of order where any vision sees them so', () => {
    expect(lightnessReversals(['#fff', '#f00', '#070', '#000'])).toEqual([
      { indices: [1, 2], vision: 'protanopia' },
    ]);
    expect(lightnessReversals(['#fff', '#888', '#888'])).toHaveLength(1);
  });
});

describe('mirrored steps', () => {
  it('are compared in L* and under every vision', () => {
    expect(mirroredGap(RED_BLUE)).toBeCloseTo(4.1, 1);
    expect(mirroredSeparation(RED_BLUE)).toBeGreaterThan(20);
    expect(mirroredSeparation(RED_GREEN)).toBeLessThan(3);
  });

  it('may meet inside step 3 of 10, and not at it', () => {
    const ramp = lengthened(RED_BLUE, 21);
    expect(mirroredSeparation(ramp.with(8, ramp[12]))).toBeGreaterThan(10);
    expect(mirroredSeparation(ramp.with(7, ramp[13]))).toBe(0);
  });
});

describe('drawEvenRamp', () => {
  it('keeps the ends of a path and evens its steps', () => {
    const ramp = drawEvenRamp(pathThrough(BLUES), 7);
    expect([ramp.length, ramp[0], ramp[6]]).toEqual([7, BLUES[0], BLUES[10]]);
    expect(unevenness(ramp)).toBeLessThan(0.02);
  });

  it('copes with a path that stands still', () => {
    expect(drawEvenRamp(() => 'red', 3)).toEqual(['#ff0000', '#ff0000', '#ff0000']);
  });
});

describe('withLightness', () => {
  it.each([10, 50, 90])('sets L* to %d and keeps the hue', (lightness) => {
    for (const colour of OBSERVABLE) {
      expect(toLab65(withLightness(colour, lightness)).l).toBeCloseTo(lightness, 0);
      expect(withLightness(colour, lightness).h).toBe(toOklch(colour).h);
    }
  });
});
