import { createColourScale } from '@huewright/d3';
import * as echarts from 'echarts';
import { expect, test } from 'vitest';
import { toECharts } from '../src/index';
import { expectColours, scaleNamed, scalesBut } from './scales';

function render(option) {
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 600, height: 400 });
  chart.setOption({ animation: false, ...option });
  const svg = chart.renderToSVGString();
  chart.dispose();
  const marks = svg.match(/<path[^>]*ecmeta_ssr_type="chart"[^>]*>/g) ?? [];
  return { svg, fills: marks.map((mark) => /fill="(.*?)"/.exec(mark)[1]) };
}

const scatter = (scale, values) =>
  render({
    xAxis: {},
    yAxis: {},
    series: [{ type: 'scatter', data: values.map((value, i) => [i, 0, value]) }],
    ...JSON.parse(JSON.stringify(toECharts(scale, { dimension: 2 }))),
  });

test.each(scalesBut('cyclic, past one turn', 'dates as text'))(
  'ECharts draws the colours of a scale: $name',
  (sample) => expectColours(scatter(sample.scale, sample.values).fills, sample),
);

test.each([{}, { classes: 2 }])(
  'a region with no value takes the missing colour: %j',
  (options) => {
    const values = [1, null, 9];
    const features = values.map((_, x) => ({
      type: 'Feature',
      properties: { name: `r${x}` },
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [x, 0],
            [x + 1, 0],
            [x, 1],
            [x, 0],
          ],
        ],
      },
    }));
    echarts.registerMap('three', { type: 'FeatureCollection', features });
    const scale = createColourScale(values, options);
    const data = values.map((value, x) => ({ name: `r${x}`, value }));
    const { fills } = render({
      series: [{ type: 'map', map: 'three', data }],
      ...toECharts(scale),
    });
    expectColours(fills, { name: 'map', scale, values });
  },
);

test("ECharts' own legend names the classes", () => {
  const scale = createColourScale([0, 0.5, 9], { thresholds: [2.5], zero: true });
  expect(scatter(scale, [1]).svg).toContain('>&gt; 0 – 2.5<');
});

test('values past one turn of a cycle are refused', () => {
  expect(() => toECharts(scaleNamed('cyclic, past one turn'))).toThrow('ECharts cannot wrap');
});
