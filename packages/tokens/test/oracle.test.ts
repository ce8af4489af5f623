import * as abc from '@abcnews/palette';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allColours } from '../src/named-colours';
import * as huewright from '../src/index';

const names = Object.keys(allColours());
const ours = huewright.createPalettes(
  Object.fromEntries(names.map((name) => [name, abc.getNamedColour(name)])),
);

const counts = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const modes = [undefined, 'l', 'd'];
const hues = [undefined, ...Object.values(abc.SequentialPalette)];
const pairs = [undefined, ...Object.values(abc.DivergentPalette), ['blue', 'red']];
const combinations = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
const spell = (result) =>
  JSON.stringify(result instanceof Map ? { map: [...result] } : result).replace(/#\w+/g, (hex) =>
    hex.toLowerCase(),
  );
const channels = (rgb) => /^rgb\((\d+), (\d+), (\d+)\)$/.exec(rgb).slice(1).map(Number);

describe('given the colours of @abcnews/palette', () => {
  test.each([
    ['getDefaultCategoricalPalette', [counts(1, 8), modes]],
    ['getFocusCategoricalPalette', [counts(1, 3), modes]],
    ['getSentimentPalette', [counts(1, 3), modes]],
    ['getGenderPalette', [modes]],
    ['getPoliticalPalette', [modes]],
    ['getOrdinalCategoricalPalette', [counts(2, 5), hues, modes]],
    ['getSequentialSteppedPalette', [counts(2, 10), hues, modes]],
    ['getDivergentSteppedPalette', [counts(1, 10), pairs, modes]],
    ['getNamedColour', [names]],
    ['getColourName', [names.map(abc.getNamedColour)]],
  ])('every valid call of %s returns what it returns', (name, lists) => {
    for (const call of combinations(...lists))
      expect.soft(spell(ours[name](...call)), JSON.stringify(call)).toBe(spell(abc[name](...call)));
  });

  test.each([
    ['getSequentialContinuousPaletteInterpolator', hues],
    ['getDivergentContinuousPaletteInterpolator', pairs],
  ])('%s is within 1/255 a channel', (name, variants) => {
    for (const call of combinations(variants, modes)) {
      const [mine, theirs] = [ours[name](...call), abc[name](...call)];
      fc.assert(
        fc.property(fc.nat(1e6), (millionths) => {
          const wanted = channels(theirs(millionths / 1e6));
          return channels(mine(millionths / 1e6)).every((got, i) => Math.abs(got - wanted[i]) <= 1);
        }),
      );
    }
  });
});

test('every export of @abcnews/palette but its d3 scale is here, the constants unchanged', () => {
  const missing = Object.keys(abc).filter((name) => !(name in huewright) && name !== 'default');
  expect(missing).toEqual(['createContinuousScale']);
  for (const name of ['ColourMode', 'SequentialPalette', 'OrdinalPalette', 'DivergentPalette'])
    expect(huewright[name]).toEqual(abc[name]);
  expect(names).toHaveLength(258);
});
