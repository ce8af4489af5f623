import { expect, test } from 'vitest';
import { createBivariateScale, describeScale, getBivariatePalette } from '../src/index';

const x = ['1', '2', '11', '12', '21', '22', ''];
const y = [300, 310, 200, 210, 100, 110, 105];

test('x picks the column and y the row, and either missing is unknown', () => {
  const rows = getBivariatePalette(3, 'purple-green', 'dark');
  const scale = createBivariateScale(x, y, {
    palette: 'purple-green',
    mode: 'dark',
    unknown: 'tan',
  });
  expect([scale('1', 310), scale(22, 100)]).toEqual([rows[2][0], rows[0][2]]);
  expect([scale('', 100), scale(1, null)]).toEqual(['tan', 'tan']);
  expect(describeScale(scale)).toMatchObject({
    kind: 'bivariate',
    x: { breaks: [10, 20], domain: [1, 22] },
    colours: rows,
    missing: true,
    unknown: 'tan',
  });
});

test('a variable with too few values for every class takes the outer ones', () => {
  const scale = createBivariateScale([0, 0, 0, 1], y);
  expect(scale.range()).toEqual(getBivariatePalette(3).map(([low, , high]) => [low, high]));
  expect(scale(1, 100)).toBe(describeScale(scale).colours[0][1]);
});

test('thresholds set the size of the square, and a copy is independent', () => {
  const scale = createBivariateScale(x, y, { thresholds: { x: [10], y: [250] } });
  const copy = scale.copy().range([
    ['red', 'tan'],
    ['blue', 'navy'],
  ]);
  copy.x.domain([20]);
  expect([copy(15, 300), scale(15, 300)]).toEqual(['blue', getBivariatePalette(2)[1][1]]);
  expect(() => copy.range([['red']])).toThrow('2 rows of 2');
});

test.each([
  [['a'], {}, 'The x values must be numbers or dates'],
  [x, { classes: 5 }, 'from 2 to 4'],
  [x, { thresholds: { x: [1, 2, 3, 4] } }, 'make 5 classes, and the square has 4'],
  [x, { thresholds: [1] }, 'one of "x", "y"'],
  [x, { palette: 'blue' }, 'red-blue'],
])('%j with %j is refused', (values, options, message) => {
  expect(() => createBivariateScale(values, y, options)).toThrow(message);
});
