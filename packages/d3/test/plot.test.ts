import * as Plot from '@observablehq/plot';
import * as d3 from 'd3';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { createCategoricalScale, createContinuousScale, createSteppedScale } from '../src/index';

const { document } = parseHTML('<!doctype html><html><body></body></html>');
const fills = (chart) =>
  [...chart.querySelectorAll('rect')].map((rect) => rect.getAttribute('fill'));
const cells = (values, color) => fills(Plot.plot({ document, color, marks: [Plot.cellX(values)] }));

test('d3 colours marks with a scale', () => {
  const scale = createContinuousScale('blue', 'light', d3.extent([3, 9, 5]));
  const svg = d3.select(document.createElement('div')).append('svg');
  svg.selectAll().data([3, 9]).join('rect').attr('fill', scale);
  expect(fills(svg.node())).toEqual(scale.range());
});

test('Plot draws the same colours as each kind of scale', () => {
  const sequential = createContinuousScale('red', 'dark', [0, 10]);
  expect(
    cells([0, 3, 10], { type: 'linear', domain: [0, 10], interpolate: sequential.interpolator() }),
  ).toEqual([0, 3, 10].map(sequential));

  const diverging = createContinuousScale(['red', 'blue'], 'light', [-4, 0, 4]);
  expect(cells([-4, 1, 4], { type: 'diverging', interpolate: diverging.interpolator() })).toEqual(
    [-4, 1, 4].map(diverging),
  );

  const categorical = createCategoricalScale(['x', 'y']);
  expect(cells(['y', 'x'], { domain: categorical.domain(), range: categorical.range() })).toEqual(
    ['y', 'x'].map(categorical),
  );

  const stepped = createSteppedScale('green', 'light', [2, 5], { type: 'threshold' });
  expect(
    cells([1, 3, 7], { type: 'threshold', domain: stepped.domain(), range: stepped.range() }),
  ).toEqual([1, 3, 7].map(stepped));
});
