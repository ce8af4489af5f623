import { createBivariateScale, createColourScale } from '@huewright/d3';
import { scaleLinear } from 'd3';
import { expect, test } from 'vitest';
import { toECharts, toMapLibre, toPlot, toPlotly, toVegaLite } from '../src/index';
import { scaleNamed } from './scales';

const ADAPTERS = {
  Plot: toPlot,
  'Vega-Lite': toVegaLite,
  ECharts: toECharts,
  Plotly: toPlotly,
  MapLibre: (scale) => toMapLibre(scale, 'value'),
};
const allBut = (...names) => Object.entries(ADAPTERS).filter(([name]) => !names.includes(name));

test.each(allBut('Plot'))('%s refuses colours that only the page can work out', (name, adapt) => {
  expect(() => adapt(createColourScale([1, 2], { mode: 'css' }))).toThrow(
    new RegExp(`^${name} cannot read the colour "var.*onModeChange`),
  );
});

test.each(allBut('MapLibre'))('%s refuses a bivariate scale', (name, adapt) => {
  expect(() => adapt(createBivariateScale([1, 2, 3], [1, 2, 3]))).toThrow(
    `${name} cannot colour by two values`,
  );
});

test.each(allBut())('%s refuses a scale that extrapolates, and what is no scale', (_, adapt) => {
  expect(() => adapt(scaleLinear([0, 1], ['#444', '#888']))).toThrow('scale.clamp(true)');
  expect(() => adapt(['#444'])).toThrow('Expected a d3 colour scale');
});

test.each(allBut('Plot', 'Plotly'))('%s refuses dates as categories', (name, adapt) => {
  const scale = createColourScale([new Date(0)], { type: 'categorical' });
  expect(() => adapt(scale)).toThrow(`${name} cannot match the key`);
});

test.each([
  ['categories', 'colour by category'],
  ['classed', 'give missing values a colour'],
  ['dates around a middle', 'colour by date'],
])('Plotly needs the values of a scale: %s', (name, message) => {
  expect(() => toPlotly(scaleNamed(name))).toThrow(`Plotly cannot ${message} by itself`);
});
