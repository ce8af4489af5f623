import { expect, test } from 'vitest';
import { createColourScale, describeScale, getExtendedCategoricalPalette } from '../src/index';

const letters = (count) => [...'abcdefghijklmnop'].slice(0, count);
const votes = ['Green', 'Labor', 'Liberal', 'Labor', 'National', 'Liberal', 'Labor', null];
const parties = { Labor: 'red', Liberal: 'blue', National: 'blue', Green: 'green', Teal: 'teal' };

test.each([3, 8, 9, 12])('%i categories take that many different colours', (count) => {
  const scale = createColourScale(letters(count), { mode: 'dark' });
  expect(letters(count).map(scale)).toEqual(getExtendedCategoricalPalette(count, 'dark'));
});

test('colours never start again', () => {
  expect(() => createColourScale(letters(13))).toThrow('13 keys cannot be told apart with 12');
  expect(() => createColourScale(letters(3), { colours: ['red', 'tan'] })).toThrow('"top"');
  expect(() => createColourScale(letters(3)).range(['red', 'tan'])).toThrow('3 keys');
  expect(() => createColourScale(letters(3)).domain(letters(13))).toThrow('13 keys');
});

test.each([parties, new Map(Object.entries(parties))])(
  'a map gives each key its colour, whatever the order, and may repeat one',
  (colours) => {
    const scale = createColourScale(votes, { colours });
    expect(scale.domain()).toEqual(['Labor', 'Liberal', 'National', 'Green']);
    expect(['National', 'Liberal', 'Teal'].map(scale)).toEqual(['blue', 'blue', 'teal']);
    expect(scale.domain(['Green', 'Labor']).range()).toEqual(['green', 'red']);
  },
);

test.each(['light', 'css'])('keys that a map leaves out get colours unlike its own: %s', (mode) => {
  const [, second, third] = createColourScale(letters(3), { mode }).range();
  const scale = createColourScale(['constructor', 'Ours', 'x'], {
    mode,
    colours: { Ours: '#39f' },
  });
  expect(scale.domain()).toEqual(['Ours', 'constructor', 'x']);
  expect(scale.range()).toEqual([
    '#39f',
    mode === 'css' ? expect.stringMatching(/^var/) : second,
    expect.any(String),
  ]);
  expect(scale.range()).toContain(third);
  expect(new Set(scale.range()).size).toBe(3);
});

test.each(['Labour', 'labor', 'Lavor'])('a colour for %s is taken for a misspelling', (key) => {
  expect(() => createColourScale(votes, { colours: { [key]: 'red' } })).toThrow(
    `a colour for "${key}", but the data has "Labor"`,
  );
});

test('a map cannot leave out more keys than there are colours for', () => {
  expect(() => createColourScale(letters(14), { colours: { a: 'red' } })).toThrow('leaves out 13');
});

test('a map with a colour for Other groups the keys that it leaves out', () => {
  const scale = createColourScale(votes, { colours: { Labor: 'red', Other: 'tan' } });
  expect(describeScale(scale)).toMatchObject({
    domain: ['Labor', 'Other'],
    colours: ['red', 'tan'],
  });
  expect(scale('Green')).toBe('tan');
});

test('top keeps the commonest, and Other is not the colour of missing data', () => {
  const scale = createColourScale(votes, { top: 2 });
  expect(describeScale(scale.copy())).toMatchObject({
    domain: ['Labor', 'Liberal', 'Other'],
    other: 'Other',
    aliases: ['Green', 'National'].map((value) => ({ value, key: 'Other' })),
    missing: true,
  });
  expect(scale('Green')).toBe(scale('Other'));
  expect(new Set([...scale.range(), scale(null)]).size).toBe(4);
  expect(describeScale(scale.domain(['Labor']))).toMatchObject({ other: undefined, aliases: [] });
});

test('there is one Other, only when it is needed, under any name', () => {
  expect(createColourScale(['Other', 'Other', 'a', 'b'], { top: 1 }).domain()).toEqual([
    'a',
    'Other',
  ]);
  expect(createColourScale(['a', 'b'], { top: 2 }).domain()).toEqual(['a', 'b']);
  expect(createColourScale(['a', 'b'], { top: 1, other: 'Autres' }).domain()).toEqual([
    'a',
    'Autres',
  ]);
});

test('spellings of one key are one category', () => {
  const scale = createColourScale([4, '4', 6n, ' 5+ ', '5+'], { type: 'categorical' });
  expect(scale.domain()).toEqual([4, 6n, '5+']);
  expect(['4', 6, ' 5+'].map(scale)).toEqual(scale.range());
  expect(createColourScale([true, false]).domain()).toEqual([true, false]);
});

test.each([{ classes: 3 }, { middle: 0 }, { type: 'log' }, { palette: 'red' }])(
  '%j is refused for text',
  (options) => {
    expect(() => createColourScale(votes, options)).toThrow('categories such as "Green"');
  },
);
