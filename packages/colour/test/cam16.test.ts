import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cam16Distance } from '../src';
import { hex } from './arbitraries';

/** colorjs.io gives CAM16's J, M and h under the same viewing conditions. */
function uniform(colour) {
  const [j, m, h] = new Color(colour).to('cam16-jmh').coords;
  const radius = Math.log(1 + 0.0228 * m) / 0.0228;
  const angle = ((h ?? 0) * Math.PI) / 180;
  return [(1.7 * j) / (1 + 0.007 * j), radius * Math.cos(angle), radius * Math.sin(angle)];
}

describe('cam16Distance', () => {
  it('agrees with colorjs.io', () => {
    fc.assert(
      fc.property(hex, hex, (a, b) => {
        const [one, two] = [a, b].map(uniform);
        const expected = Math.hypot(...one.map((value, i) => value - two[i]));
        expect(cam16Distance(a, b)).toBeCloseTo(expected, 4);
      }),
      { examples: [['#000000', '#ffffff']] },
    );
  });
});
