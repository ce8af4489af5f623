import { expect, test } from 'vitest';
import { createSuggester, nearestName } from '../src/index';

const names = ['accent', 'accent-hover', 'background', 'red'];

test.each([
  ['acent', 'accent'],
  ['rde', 'red'],
  ['BACKGROUND', 'background'],
  ['accent-hovr', 'accent-hover'],
  ['blue', undefined],
])('the nearest name to %s is %s', (name, nearest) =>
  expect(nearestName(name, names)).toBe(nearest),
);

test('a suggester gives up once a huge file has cost it too many comparisons', () => {
  const suggest = createSuggester(() => ['red', ...Array(400_000).fill('background')]);
  expect([1, 2, 3, 4].map(() => suggest('rde'))).toEqual([
    ...Array(3).fill(' Did you mean "red"?'),
    '',
  ]);
});
