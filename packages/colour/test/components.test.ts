import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromComponents, toComponents } from '../src';
import { SPACES } from '../src/spaces';
import { between, hex } from './arbitraries';

describe('components', () => {
  it.each([
    ['#ff0033', 'srgb', [1, 0, 0.2], 1],
    ['rgb(255 0 51 / 0.5)', 'srgb', [1, 0, 0.2], 0.5],
    ['color(srgb 0.5 none 1.2)', 'srgb', [0.5, 'none', 1.2], 1],
    ['hsl(none 7% 57%)', 'hsl', ['none', 7, 57], 1],
    ['oklch(0.7 0.1 200 / 0.25)', 'oklch', [0.7, 0.1, 200], 0.25],
    ['color(xyz-d50 0.1 0.2 0.3)', 'xyz-d50', [0.1, 0.2, 0.3], 1],
  ])('of %s are in the ranges of DTCG', (text, space, components, alpha) => {
    expect(toComponents(text)).toEqual({ space, components, alpha });
    expect(fromComponents({ space, components, alpha })).toBe(text);
  });

  it.each(Object.keys(SPACES))('survive a round trip in %s', (space) => {
    const component = (i) =>
      fc.oneof(between(0, (SPACES[space].full?.[i] ?? 1) | 0 || 0.4), fc.constant('none'));
    const colour = fc.record({
      space: fc.constant(space),
      components: fc.tuple(component(0), component(1), component(2)),
      alpha: between(0, 1),
    });
    fc.assert(
      fc.property(colour, (value) => {
        expect(toComponents(fromComponents(value))).toEqual(value);
      }),
    );
  });

  it('give hex back as hex', () => {
    fc.assert(fc.property(hex, (text) => fromComponents(toComponents(text)) === text));
  });

  it('of a mode that CSS lacks are sRGB', () => {
    expect(fromComponents(toComponents({ mode: 'hsv', h: 120, s: 1, v: 1 }))).toBe('#00ff00');
  });

  it('are refused with the cause', () => {
    const red = { space: 'srgb', components: [1, 0, 0] };
    expect(() => fromComponents({ ...red, space: 'cmyk' })).toThrow('Use one of srgb, ');
    expect(() => fromComponents({ ...red, components: [1, '0', 0] })).toThrow('three components');
    expect(() => fromComponents({ ...red, alpha: 2 })).toThrow('from 0 to 1, not 2');
  });
});
