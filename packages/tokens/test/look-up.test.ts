import { expect, test } from 'vitest';
import { createPalettes, getColourName, getNamedColour } from '../src/index';
import { allColours } from '../src/named-colours';

test('every built-in colour has a value of its own, so its name can be found again', () => {
  for (const name of Object.keys(allColours()))
    expect(getColourName(getNamedColour(name))).toBe(name);
});

test('getColourName takes short hex in either case, and finds nothing for anything else', () => {
  const { getColourName } = createPalettes({ 'blue-l': '#0055cc' });
  for (const hex of ['#05c', '#05C', '#0055CC', '#05cf', ' #05c '])
    expect(getColourName(hex)).toBe('blue-l');
  for (const other of ['#05c8', 'blue', '', undefined])
    expect(getColourName(other)).toBeUndefined();
});

test('a value from commit 3a0daf2 keeps its name, unless that name has a colour of your own', () => {
  expect(getColourName('#B091FD')).toBe('purple-d');
  expect(createPalettes({ 'blue-l': '#05c' }).getColourName('#b091fd')).toBe('purple-d');
  expect(createPalettes({ 'purple-d': '#05c' }).getColourName('#b091fd')).toBeUndefined();
  expect(createPalettes({ 'blue-l': '#b091fd' }).getColourName('#b091fd')).toBe('blue-l');
});

test('an unknown name is refused with the names of its family', () => {
  expect(() => getNamedColour('darkblue-d')).toThrow('such as "darkblue-l"; got "darkblue-d"');
  expect(() => getNamedColour('s-red-12-l')).toThrow('"s-red-9-l"');
  expect(() => getNamedColour('constructor')).toThrow('got "constructor"');
});
