import { contrastRatio, fitChroma, toHex, toOklch } from '@huewright/colour';
import { BACKGROUNDS } from '@huewright/tokens';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  generatePalettes,
  lightnessReversals,
  meanStep,
  mirroredGap,
  mirroredSeparation,
  separation,
  unevenness,
} from '../src';
import { drawDiverging } from '../src/generate/diverging';
import { turn } from '../src/paint/hue';
import { drawSequential } from '../src/generate/sequential';

const MODES = ['light', 'dark'];
const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

function expectSameHue(a, b) {
  const [one, two] = [a, b].map(toOklch);
  if (Math.min(one.c, two.c) > 0.03) expect(Math.abs(turn(one.h, two.h))).toBeLessThan(5);
}

function expectSoundRamps({ sequential, diverging }) {
  expect([sequential.length, diverging.length]).toEqual([11, 21]);
  expect(unevenness(sequential)).toBeLessThanOrEqual(0.05);
  expect(meanStep(sequential)).toBeGreaterThanOrEqual(9);
  expect(
    [sequential, diverging.slice(0, 11), diverging.slice(10)].flatMap((ramp) =>
      lightnessReversals(ramp),
    ),
  ).toEqual([]);
  expect(mirroredGap(diverging)).toBeLessThanOrEqual(2);
  expect(mirroredSeparation(diverging)).toBeGreaterThanOrEqual(10);
}

function expectVisible(colours, page) {
  for (const colour of colours) expect(contrastRatio(colour, page)).toBeGreaterThanOrEqual(3);
}

describe('generatePalettes', () => {
  const awkward = ['#000000', '#ffffff', '#ffff00', '#39ff14', '#e6008a', '#777777'];
  it.each([...awkward, ...fc.sample(hex, { numRuns: 2, unbiased: true })])(
    'keeps every promise for %s',
    (brand) => {
      const palettes = generatePalettes({ brand });
      expect(palettes.shortfalls).toBeUndefined();
      for (const mode of MODES) {
        const { categorical } = palettes[mode];
        const [lead, ...fillers] = categorical;
        expect(categorical.join(' ')).toMatch(/^(#[0-9a-f]{6} ?){8}$/);
        expect(separation(categorical)).toBeGreaterThanOrEqual(14);
        expectVisible(categorical, BACKGROUNDS[mode]);
        expectSoundRamps(palettes[mode]);

        expectSameHue(lead, brand);
        if (contrastRatio(brand, BACKGROUNDS[mode]) >= 3) expect(lead).toBe(brand);
        else expect(contrastRatio(lead, BACKGROUNDS[mode])).toBeLessThan(3.1);

        for (const { l, c } of fillers.map(toOklch)) {
          expect(l).toBeGreaterThan(0.3);
          expect(c).toBeGreaterThan(0.025);
          expect(c).toBeLessThan(l > 0.85 ? 0.165 : 0.205);
        }
      }
      palettes.light.categorical.forEach((colour, i) =>
        expectSameHue(colour, palettes.dark.categorical[i]),
      );
    },
  );

  it('draws sound ramps all round the hue circle', () => {
    const pages = Object.values(BACKGROUNDS);
    for (let h = 3; h < 360; h += 9) {
      const brand = toHex(
        fitChroma({ mode: 'oklch', l: 0.3 + (h % 7) / 10, c: 0.04 + (h % 5) / 20, h }),
      );
      drawDiverging([brand], pages).forEach((diverging, i) =>
        expectSoundRamps({ diverging, sequential: drawSequential(brand, pages[i]) }),
      );
    }
  });

  it('gives one result for one seed, and another for another', () => {
    const withSeed = (seed) => generatePalettes({ brand: '#0a52bf', count: 3, seed });
    const first = withSeed(7);
    expect(withSeed('7')).toEqual(first);
    expect(withSeed(8).light.categorical).not.toEqual(first.light.categorical);
  });

  it('gives the brand colour alone for a count of 1', () => {
    expect(generatePalettes({ brand: 'teal', count: 1 }).light.categorical).toEqual(['#008080']);
  });

  it.each(['#777777', '#0a52bf'])('keeps 12 colours 11 apart for %s', (brand) => {
    const palettes = generatePalettes({ brand, count: 12 });
    for (const mode of MODES) expect(separation(palettes[mode].categorical)).toBeGreaterThan(11);
  });

  it('says when it changed a brand colour, and why', () => {
    const changes = (options) => generatePalettes({ count: 2, ...options }).brandChanges;
    expect(changes({ brand: '#008080' })).toBeUndefined();
    expect(changes({ brand: '#ffff00' })).toMatchObject([
      {
        mode: 'light',
        index: 0,
        from: '#ffff00',
        reason: 'contrast',
        message: expect.stringMatching(/darkened to #\w{6}, since it has 1.07:1 on #ffffff/),
      },
    ]);
    expect(changes({ brand: ['#008080', '#018181'] })).toMatchObject(
      MODES.map((mode) => ({ mode, index: 1, reason: 'separation' })),
    );
    expect(changes({ brand: '#008080', locked: { dark: ['#d62728'] } })).toMatchObject(
      MODES.map((mode) => ({ mode, to: '#d62728', reason: 'locked' })),
    );
  });

  it('says what 20 colours reach', () => {
    const palettes = generatePalettes({ brand: '#0a52bf', count: 20 });
    expect(palettes.shortfalls).toMatchObject(
      MODES.map((mode) => ({ mode, type: 'categorical', measure: 'separation', target: 14 })),
    );
    for (const { mode, value, message } of palettes.shortfalls) {
      expect(palettes[mode].categorical).toHaveLength(20);
      expect(value).toBe(separation(palettes[mode].categorical));
      expect(value).toBeGreaterThan(8);
      expect(message).toContain(`is ${Math.floor(value * 10) / 10}; the target is at least 14`);
      expectVisible(palettes[mode].categorical, BACKGROUNDS[mode]);
    }
  });

  it('leads with several brand colours, and takes the second for the diverging ramp', () => {
    const brand = ['#0a52bf', '#b5651d'];
    const { light } = generatePalettes({ brand, count: 4 });
    expect(light.categorical.slice(0, 2)).toEqual(brand);
    expect(Math.abs(turn(toOklch(light.diverging[3]).h, toOklch(brand[1]).h))).toBeLessThan(5);
    expectSameHue(light.diverging[17], brand[0]);
  });

  it('moves a near-duplicate brand colour apart within its hue', () => {
    const { light, shortfalls } = generatePalettes({ brand: ['#0a52bf', '#0b53c0'], count: 4 });
    expect([light.categorical[0], shortfalls]).toEqual(['#0a52bf', undefined]);
    expectSameHue(light.categorical[1], '#0b53c0');
  });

  it.each([
    { light: '#fff1e5', dark: '#262a33' },
    { light: '#7a7a7a', dark: '#00008b' },
  ])('keeps 3:1 on the backgrounds %j', (backgrounds) => {
    const palettes = generatePalettes({ brand: '#0a52bf', count: 4, backgrounds });
    for (const mode of MODES) expectVisible(palettes[mode].categorical, backgrounds[mode]);
  });

  it('keeps locked colours in place, and finds each a partner of its hue', () => {
    const locked = { light: [null, null, '#B3261E'], dark: [undefined, '#999'] };
    const { light, dark, shortfalls } = generatePalettes({ brand: '#0a52bf', count: 5, locked });
    expect([light.categorical[2], dark.categorical[1], shortfalls]).toEqual([
      '#b3261e',
      '#999999',
      undefined,
    ]);
    expectSameHue(dark.categorical[2], '#b3261e');
    expect(toOklch(light.categorical[1]).c).toBe(0);
  });

  it('keeps a locked colour that fails, and says so', () => {
    const locked = { light: ['#0a52bf', '#ffee00'] };
    const { light, shortfalls } = generatePalettes({ brand: '#0a52bf', count: 2, locked });
    expect(light.categorical).toEqual(locked.light);
    expect(shortfalls).toMatchObject([{ mode: 'light', measure: 'contrast' }]);
  });

  it('reports progress that rises to 1', () => {
    const seen = [];
    generatePalettes({ brand: 'teal', count: 2, onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).toBeGreaterThan(3);
    expect(seen).toEqual([...new Set(seen)].sort());
    expect(seen.at(-1)).toBe(1);
  });

  it.each([
    [{ brand: [] }, 'at least one colour'],
    [{ brand: 'blu' }, '"blu" is not a colour'],
    [{ brand: '#0a52bf80' }, 'is translucent'],
    [{ count: 21 }, 'from 1 to 20, not 21'],
    [{ count: 2.5 }, 'from 1 to 20, not 2.5'],
    [{ brand: ['red', 'blue'], count: 1 }, '2 brand colours do not fit'],
    [{ backgrounds: ['#fff', '#000'] }, 'the keys light and dark'],
    [{ count: 1, locked: { dark: [null, 'red'] } }, 'beyond the count of 1'],
  ])('refuses %j', (options, message) => {
    expect(() => generatePalettes({ brand: 'red', ...options })).toThrow(message);
  });
});
