import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance, toLab65 } from '../src';
import { hex } from './arbitraries';

const lab = (l, a, b) => ({ mode: 'lab65', l, a, b });

// colorjs.io measures in its `lab` space, so D65 coordinates are handed over under that name.
const reference = (...pair) => {
  const [one, two] = pair.map((colour) => new Color('lab', colour));
  return one.deltaE2000(two);
};

describe('distance', () => {
  it('agrees with colorjs.io', () => {
    fc.assert(
      fc.property(hex, hex, (a, b) => {
        const expected = reference(...[a, b].map((text) => new Color(text).to('lab-d65').coords));
        expect(distance(a, b)).toBeCloseTo(expected, 6);
      }),
      { numRuns: 3000 },
    );
  });

  it.each([
    [
      [50, 2.49, -0.001],
      [50, -2.49, 0.0009],
    ],
    [
      [50, 2.49, -0.001],
      [50, -2.49, 0.0011],
    ],
    [
      [50, 20, 0],
      [60, -30, 0],
    ],
    [
      [50, -20, 0],
      [60, 30, 0],
    ],
    [
      [50, 0, -20],
      [60, 0, 30],
    ],
    [
      [50, 0, 20],
      [60, 0, -30],
    ],
    [
      [50, 0, 0],
      [50, -1, 2],
    ],
  ])('agrees where hues are opposite or missing: %j, %j', (a, b) => {
    expect(distance(lab(...a), lab(...b))).toBeCloseTo(reference(a, b), 6);
  });

  it('is 0 from a colour to itself, and 100 from black to white', () => {
    expect(distance('#0a52bf', toLab65('#0a52bf'))).toBe(0);
    expect(distance('black', 'white')).toBeCloseTo(100, 6);
  });
});
