import { expect, test } from 'vitest';
import { createPalettes, getDefaultCategoricalPalette, getNamedColour } from '../src/index';

test('a partial map replaces the colours it names and no others', () => {
  const brand = createPalettes({ 'blue-l': '#05C' });
  expect(brand.getDefaultCategoricalPalette(2)).toEqual(['#0055cc', getNamedColour('darkblue-l')]);
  expect(brand.getGenderPalette().male.colour).toBe('#0055cc');
  expect(getDefaultCategoricalPalette(1)).not.toEqual(['#0055cc']);
});

test('a Map works too, and later changes to it have no effect', () => {
  const colours = new Map([['grey-d', '#777777']]);
  const brand = createPalettes(colours);
  colours.set('grey-d', '#000000');
  expect(brand.getSequentialContinuousPaletteInterpolator('red', 'dark')(NaN)).toBe(
    'rgb(119, 119, 119)',
  );
});

test('an unknown name, bad hex and a list are refused', () => {
  expect(() => createPalettes({ blue: '#05c' })).toThrow('such as "blue-l", "blue-d"; got "blue"');
  expect(() => createPalettes({ 'blue-l': '#05' })).toThrow('The colour "blue-l" must be hex');
  expect(() => createPalettes(['#05c'])).toThrow('a map of colour name to hex');
});
