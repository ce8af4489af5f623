import { expect, test } from 'vitest';
import {
  createSteppedScale,
  getColourName,
  getDivergentSteppedPalette,
  getSequentialSteppedPalette,
} from '../src/index';

test('quantize makes steps of equal width from the stepped palette', () => {
  const scale = createSteppedScale('green', 'dark', [0, 100], { steps: 4 });
  expect(scale.thresholds()).toEqual([25, 50, 75]);
  expect(scale.range()).toEqual(getSequentialSteppedPalette(3, 'green', 'dark'));
  expect(getColourName(scale(NaN))).toBe('grey-d');
});

test('quantile gives each step an equal share, and skips missing values', () => {
  const scale = createSteppedScale('red', 'l', [1, 2, null, 3, 1000], {
    type: 'quantile',
    steps: 2,
  });
  expect(scale.quantiles()).toEqual([2.5]);
  expect(new Set(scale.range()).size).toBe(2);
});

test('a divergent palette has a neutral step only when the count is odd', () => {
  const [a, b, neutral, c, d] = getDivergentSteppedPalette(2);
  const colours = (thresholds) =>
    createSteppedScale(['red', 'blue'], 'l', thresholds, { type: 'threshold' }).range();
  expect(colours([-2, -1, 1, 2])).toEqual([a, b, neutral, c, d]);
  expect(colours([-1, 0, 1])).toEqual([a, b, c, d]);
});

test('custom stops are sampled from end to end', () => {
  expect(
    createSteppedScale({ stops: ['#000', '#c80000'] }, 'l', [0, 1], { steps: 3 }).range(),
  ).toEqual(['rgb(0, 0, 0)', 'rgb(100, 0, 0)', 'rgb(200, 0, 0)']);
});

test.each([
  [[0, 1], { steps: 12 }, 'from 2 to 11; got 12'],
  [[0, 1], 7, 'The options must be an object'],
  [[0, 9], { thresholds: [1, 2] }, 'got "thresholds"'],
  [undefined, {}, 'an array or another iterable'],
  [[1, 0], {}, '[least, most]'],
  [[0, 1, 2], {}, '[start, end]'],
  [[null], { type: 'quantile' }, 'at least one number'],
  [[2, 1], { type: 'threshold' }, 'rising numbers'],
  [[0, 1], { type: 'jenks' }, '"quantize", "quantile", "threshold"'],
])('%j with %j is refused', (domain, options, message) => {
  expect(() => createSteppedScale('blue', 'l', domain, options)).toThrow(message);
});
