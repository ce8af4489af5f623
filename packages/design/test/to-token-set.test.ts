import { contrastRatio } from '@huewright/colour';
import { resolvePalettes } from '@huewright/tokens';
import { describe, expect, it } from 'vitest';
import { toTokenSet } from '../src';

const light = { categorical: ['#111111', '#222222'], sequential: ['#333333', '#444444'] };
const dark = { categorical: ['#aaaaaa', '#bbbbbb'], sequential: ['#cccccc', '#dddddd'] };

describe('toTokenSet', () => {
  it('counts series from 1 and ramps from 0, with a value in each mode', () => {
    const set = toTokenSet({ light, dark }, { backgrounds: { dark: '#000' } });
    expect(set.tokens.map(({ id }) => id)).toEqual([
      'categorical-1',
      'categorical-2',
      'sequential-0',
      'sequential-1',
      'label-categorical-1',
      'label-categorical-2',
    ]);
    expect(resolvePalettes(set, 'dark').map(({ colours }) => colours)).toEqual(Object.values(dark));
    expect(set.backgrounds).toEqual({ light: '#ffffff', dark: '#000' });
  });

  it('gives each series a label colour that has 4.5:1 on its own page', () => {
    const series = { categorical: ['#0a52bf', '#e69f00'] };
    const backgrounds = { light: '#fff1e5', dark: '#262a33' };
    const { tokens } = toTokenSet({ light: series, dark: series }, { backgrounds });
    const [blue, orange] = tokens.slice(2).map(({ values }) => values);
    expect([blue.light.colour, orange.dark.colour]).toEqual(series.categorical);
    for (const ratio of [
      contrastRatio(blue.dark.colour, backgrounds.dark),
      contrastRatio(orange.light.colour, backgrounds.light),
    ]) {
      expect(ratio).toBeGreaterThanOrEqual(4.5);
      expect(ratio).toBeLessThan(4.6);
    }
  });

  it('takes one mode alone', () => {
    expect(toTokenSet({ dark }).modes).toEqual(['dark']);
  });

  it('refuses modes of unequal length, or none', () => {
    expect(() => toTokenSet({ light, dark: {} })).toThrow('as many colours in dark as in light');
    expect(() => toTokenSet({})).toThrow('"light", "dark" or both');
  });
});
