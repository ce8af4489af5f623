import { createColourScale } from '@huewright/d3';
import * as vega from 'vega';
import { compile } from 'vega-lite';
import { expect, test } from 'vitest';
import { toVegaLite } from '../src/index';
import { expectColours, scaleNamed, SCALES } from './scales';

async function render(data, parts) {
  const warnings = [];
  const logger = vega.logger(vega.Warn, 'warn', (_, __, input) => warnings.push([...input]));
  const { spec } = compile({ data, mark: 'square', ...parts }, { logger });
  const view = new vega.View(vega.parse(spec), { renderer: 'none', logger });
  const svg = await view.toSVG();
  const marks = view.scenegraph().root.items[0].items.find(({ role }) => role === 'mark');
  expect(warnings).toEqual([]);
  const labels = [...svg.matchAll(/<text[^>]*>([^<]+)</g)].map(([, text]) => text);
  return { fills: marks.items.map(({ fill }) => fill), labels };
}

const asRows = (values) => ({ values: values.map((value) => ({ value })) });
const asJson = (parts) => JSON.parse(JSON.stringify(parts));

test.each(SCALES)('Vega-Lite draws the colours of a scale: $name', async (sample) => {
  const { fills } = await render(asRows(sample.values), asJson(toVegaLite(sample.scale, 'value')));
  expectColours(fills, sample);
});

test.each([
  [[1, 4, 9, null], {}],
  [[1, 40, 900], { type: 'log' }],
  [[1, 4, 9, null], { thresholds: [4, 5] }],
  [['1', 'NA', '4', '9'], { classes: 2 }],
  [['2020-01-01', '2020-02-29T23:59:59.999Z', '2020-03-01', null], { thresholds: ['2020-03-01'] }],
  [[new Date(0), new Date(1e12), new Date(2e12), null], { classes: 3 }],
  [['a', 'b', 'a', 'c', null, '  '], { top: 1 }],
])('clean values such as %j need no transform', async (values, options) => {
  const scale = createColourScale(values, options);
  const { encoding, config } = toVegaLite(scale);
  const color = { field: 'value', ...encoding.color };
  const { fills } = await render(asRows(values), { encoding: { color }, config });
  expectColours(fills, { name: 'clean', scale, values });
});

test('a blank in a CSV is missing, not zero', async () => {
  const values = ['0', '', '8'];
  const scale = createColourScale(values);
  const data = { values: 'id,rate\na,0\nb,\nc,8', format: { type: 'csv' } };
  expectColours((await render(data, toVegaLite(scale, 'rate'))).fills, {
    name: 'csv',
    scale,
    values,
  });
});

test.each([
  ['properties.rate', (value) => (value ? { properties: { rate: value } } : {})],
  ['rates[1]', (value) => ({ rates: [0, value] })],
  ['"the" rate\\. 5%', (value) => ({ '"the" rate. 5%': value })],
])('the field may be %s', async (field, toRow) => {
  const values = [1, 5, null];
  const scale = createColourScale(values);
  const { fills } = await render({ values: values.map(toRow) }, toVegaLite(scale, field));
  expectColours(fills, { name: field, scale, values });
});

test("Vega-Lite's own legend states the breaks, and lists Other once", async () => {
  const labelsOf = async (scale) => (await render(asRows([1]), toVegaLite(scale, 'value'))).labels;
  const classed = createColourScale([0, 0.5, 9], { thresholds: [2.5], zero: true });
  expect(await labelsOf(classed)).toEqual(['&gt; 0', '2.5', 'value']);
  expect(await labelsOf(scaleNamed('categories with Other'))).toEqual([
    'coal',
    'gas',
    'Other',
    'value',
  ]);
});

test.each([
  ['linear', 'tell blank text from zero'],
  ['cyclic, past one turn', 'wrap values round a cycle'],
])('with no field, what needs a transform is refused: %s', (name, message) => {
  expect(() => toVegaLite(scaleNamed(name))).toThrow(`Vega-Lite cannot ${message} by itself`);
});
