import { createColourScale } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { toPlot } from '../src/index';
import { expectColours, scaleNamed, SCALES } from './scales';

const { document } = parseHTML('<html><body></body></html>');

function draw(scale, values) {
  const marks = [Plot.dot(values, { x: (_, i) => i, fill: (value) => value })];
  const chart = Plot.plot({ document, color: toPlot(scale), marks });
  return [...chart.querySelectorAll('circle')].map((dot) => dot.getAttribute('fill'));
}

const legendOf = (name) => Plot.legend({ document, color: toPlot(scaleNamed(name)) });

test.each(SCALES)('Plot draws the colours of a scale: $name', (sample) => {
  expectColours(draw(sample.scale, sample.values), sample);
});

test.each([{}, { classes: 2 }])('colours that follow the page reach it as they are: %j', (more) => {
  const scale = createColourScale([0, 5, 10, null], { mode: 'css', ...more });
  const values = [0, 5, 10, 99, null];
  expect(draw(scale, values)).toEqual(values.map((value) => scale(value)));
});

test("Plot's own legend states the class of zero, and lists Other once", () => {
  const texts = (legend, selector) =>
    [...legend.querySelectorAll(selector)].map((n) => n.textContent);
  expect(texts(legendOf('a class of zero'), 'text')[0]).toBe('> 0');
  expect(texts(legendOf('categories with Other'), 'span')).toEqual(['coal', 'gas', 'Other']);
});
