import * as d3 from 'd3';
import { expect, test } from 'vitest';
import { describeScale, positionOf } from '../src/index';

const ends = ['#fff7bc', '#993404'];
const dates = [new Date('2020-01-01'), new Date('2024-01-01')];

test.each([
  ['sequential', d3.scaleSequential([10, 0], d3.interpolateViridis), { type: 'linear' }],
  ['diverging', d3.scaleDiverging([-1, 0, 9], d3.interpolateRdBu), { type: 'linear' }],
  ['one-sided', d3.scaleDiverging([0, 0, 9], d3.interpolateRdBu), { type: 'linear' }],
  ['piecewise', d3.scaleLinear([0, 1, 5, 9], ['red', 'tan', ...ends]), { type: 'linear' }],
  ['log', d3.scaleLog([1, 64], ends).base(2), { type: 'log', base: 2 }],
  ['negative log', d3.scaleSequentialLog([-99, -1], ends), { type: 'log', base: 10 }],
  ['sqrt', d3.scaleSqrt([-4, 9], ends), { type: 'pow', exponent: 0.5 }],
  ['pow', d3.scalePow([0, 9], ends).exponent(3), { type: 'pow', exponent: 3 }],
  ['symlog', d3.scaleSymlog([-9, 99], ends).constant(2), { type: 'symlog', constant: 2 }],
  ['time', d3.scaleUtc(dates, ends), { type: 'linear' }],
])("the stops of d3's %s scale are its own colours, each in its place", (_, scale, transform) => {
  const description = describeScale(scale);
  expect(description).toMatchObject({ kind: 'continuous', transform, missing: false });
  expect(description.domain).toEqual(scale.domain().map(Number));
  expect(structuredClone(description)).toEqual(description);
  for (const { value, at, colour } of description.stops) {
    expect(colour).toBe(scale(value));
    expect(positionOf(description, value)).toBeCloseTo(at, 9);
  }
});

test('a scale clamps if it is told to, or if its interpolator does', () => {
  const clamps = (scale) => describeScale(scale).clamp;
  expect(clamps(d3.scaleLinear(ends))).toBe(false);
  expect(clamps(d3.scaleLinear(ends).clamp(true))).toBe(true);
  expect(clamps(d3.scaleSequential(d3.interpolateViridis))).toBe(true);
});

test('time scales and thresholds of dates are known to hold dates', () => {
  expect(describeScale(d3.scaleUtc(dates, ends)).dates).toBe('utc');
  expect(describeScale(d3.scaleThreshold([dates[0]], ends)).dates).toBe('utc');
  expect(describeScale(d3.scaleLinear(ends)).dates).toBeUndefined();
});

test('classes have outer edges only where the scale knows them', () => {
  expect(describeScale(d3.scaleQuantize([0, 10], ends).unknown('#ccc'))).toMatchObject({
    kind: 'classed',
    domain: [0, 10],
    breaks: [5],
    colours: ends,
    unknown: '#ccc',
  });
  expect(describeScale(d3.scaleThreshold([3, 4], ends)).classes).toEqual([
    { from: undefined, to: 3, zero: false },
    { from: 3, to: undefined, zero: false },
  ]);
});

test('a colour that tied breaks leave unused is not described', () => {
  const scale = d3.scaleQuantile([1, 5, 5, 5, 5, 9], ['red', 'tan', 'blue']);
  expect(describeScale(scale)).toMatchObject({ breaks: [5], colours: ['red', 'blue'] });
});

test('describing an ordinal scale adds nothing to its domain', () => {
  const scale = d3.scaleOrdinal(['a', 'b', 'c'], ends);
  expect(describeScale(scale)).toMatchObject({ colours: [...ends, ends[0]], unknown: undefined });
  expect(scale.domain()).toEqual(['a', 'b', 'c']);
});

test.each([
  [d3.interpolateViridis, 'Expected a d3 colour scale'],
  [d3.scaleBand(), 'Expected a d3 colour scale'],
  [d3.scaleLinear([0, 1], [0, 640]), 'must give colours; this one gives'],
  [d3.scaleLog([0, 1], ends), 'cannot reach zero'],
  [d3.scaleSequential(d3.extent([]), ends), 'must be finite numbers'],
  [d3.scaleThreshold([2, 1], ['red', ...ends]), 'must be rising numbers'],
  [d3.scaleSequentialQuantile([1, 2], d3.interpolateViridis), 'the method "quantile"'],
])('what cannot be described is refused (%#)', (scale, message) => {
  expect(() => describeScale(scale)).toThrow(message);
});
