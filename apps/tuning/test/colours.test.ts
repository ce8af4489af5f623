import { getNamedColour } from '@huewright/tokens';
import { expect, test } from 'vitest';
import { BASIC } from '../src/constraints';
import { findColours } from '../src/colours';
import { search } from '../src/search';

test('the seeded search gives the committed colours', () => {
  const found = Object.entries(Object.assign({}, ...Object.values(findColours())));
  expect(found).toHaveLength(258);
  expect(found).toEqual(found.map(([name]) => [name, getNamedColour(name)]));
}, 600_000);

test('targets that cannot be met are an error, not a near miss', () => {
  const { blue } = BASIC[0].windows;
  const problem = { mode: 'light', windows: { a: blue, b: blue }, groups: [[40, ['a', 'b']]] };
  expect(() => search(problem, 1)).toThrow('No light set meets the targets');
});
