import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adjustForContrast, contrastRatio, toOklch } from '../src';
import { between, hex } from './arbitraries';

describe('adjustForContrast', () => {
  it('reaches the ratio, and little more, wherever black or white does', () => {
    fc.assert(
      fc.property(hex, hex, between(1, 10), (colour, page, ratio) => {
        const adjusted = adjustForContrast(colour, page, ratio);
        const best = Math.max(contrastRatio('black', page), contrastRatio('white', page));
        if (best < ratio) expect(adjusted).toBeUndefined();
        else if (contrastRatio(colour, page) >= ratio) expect(adjusted).toBe(colour);
        else {
          expect(contrastRatio(adjusted, page)).toBeGreaterThanOrEqual(ratio);
          expect(contrastRatio(adjusted, page)).toBeLessThan(ratio * 1.03);
        }
      }),
    );
  });

  it.each(['#ffd700', '#00ff00', '#ff9ecb', '#7fdbff'])('keeps the hue of %s', (colour) => {
    const shift = toOklch(adjustForContrast(colour, 'white')).h - toOklch(colour).h;
    expect(Math.abs(shift)).toBeLessThan(1);
  });

  it('finds the lightest grey that passes AA on white', () => {
    expect(adjustForContrast('#ccc', '#fff')).toBe('#767676');
  });

  it('goes whichever way is nearer', () => {
    expect(adjustForContrast('#444', '#777', 3)).toBe('#2e2e2e');
    expect(adjustForContrast('#aaa', '#777', 3)).toBe('#d4d4d4');
  });

  it('keeps alpha where the ratio allows it', () => {
    expect(adjustForContrast('#888888cc', '#fff')).toMatch(/^#.{6}cc$/);
    expect(adjustForContrast('#88888811', '#fff')).toBe('#767676');
  });

  it.each([NaN, 0, 22])('refuses the ratio %d', (ratio) => {
    expect(() => adjustForContrast('red', 'white', ratio)).toThrow('from 1 to 21');
  });
});
