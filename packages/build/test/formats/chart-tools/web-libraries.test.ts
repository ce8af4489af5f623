import { describeInBrowser } from '#support/browser';
import * as echarts from 'echarts';
import { createRequire } from 'node:module';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtInColours, builtInJson, builtInRamp, expectColours } from './sets';

const MODES = [
  ['light', '#ffffff'],
  ['dark', '#141414'],
];
const AMOUNTS = [0, 0.3, 0.5, 1];
const SERIES = [...'abcdefgh'];

describe.for(MODES)('in %s mode', ([mode, page]) => {
  test('Vega-Lite draws with the config', async () => {
    const config = await builtInJson('vega', mode);
    async function draw(values, colour) {
      const encoding = {
        x: { field: 'i' },
        color: colour && { field: 'value', legend: null, ...colour },
      };
      const data = { values: values.map((value, i) => ({ i, value })) };
      const { spec } = compile({
        data,
        mark: 'rect',
        encoding: JSON.parse(JSON.stringify(encoding)),
        config,
      });
      const svg = await new View(parse(spec), { renderer: 'none' }).toSVG();
      expect(svg).toMatch(new RegExp(`<rect [^>]*fill="${page}"`));
      return [...svg.matchAll(/aria-roledescription="rect mark"[^>]* fill="([^"]+)"/g)].map(
        ([, fill]) => fill,
      );
    }
    const series = builtInColours('categorical', mode);
    expect(await draw(SERIES, { type: 'nominal' })).toEqual(series);
    expect(await draw(['a'])).toEqual([series[0]]);
    // Vega-Lite joins stops in HCL, and we do so in sRGB.
    const ramp = builtInRamp('sequential-blue', mode);
    expectColours(await draw(AMOUNTS, { type: 'quantitative' }), AMOUNTS.map(ramp));
    expectColours(await draw(['a', 'b', 'c'], { type: 'ordinal' }), [0.25, 0.5, 0.75].map(ramp), 6);
    expectColours(
      await draw([-4, 0, 4], { type: 'quantitative', scale: { domainMid: 0 } }),
      [0, 0.5, 1].map(builtInRamp('divergent-red-blue', mode)),
    );
  });

  test('ECharts draws with the theme', async () => {
    const theme = await builtInJson('echarts', mode);
    function draw(option) {
      const chart = echarts.init(null, theme, {
        renderer: 'svg',
        ssr: true,
        width: 400,
        height: 200,
      });
      chart.setOption({ animation: false, xAxis: { type: 'category' }, yAxis: {}, ...option });
      const svg = chart.renderToSVGString();
      chart.dispose();
      expect(svg).toMatch(new RegExp(`<rect [^>]*fill="${page}"`));
      return [...svg.matchAll(/fill="([^"]+)"[^>]*ecmeta_ssr_type="chart"/g)].map(
        ([, fill]) => fill,
      );
    }
    const series = SERIES.map(() => ({ type: 'bar', data: [1] }));
    expect(draw({ series })).toEqual(builtInColours('categorical', mode));
    expectColours(
      draw({
        series: [{ type: 'bar', data: AMOUNTS }],
        visualMap: { min: 0, max: 1, show: false },
      }),
      AMOUNTS.map(builtInRamp('sequential-blue', mode)),
    );
  });
});

/** The paths of the settings that a part of Plotly's schema lacks. */
const unknownIn = (settings, schema, path) =>
  Object.entries(settings).flatMap(([key, value]) => {
    const item = key.match(/(.*)defaults$/)?.[1];
    const known = item ? schema[`${item}s`]?.items[item] : schema[key];
    if (!known) return `${path}.${key}`;
    return known.valType ? [] : unknownIn(value, known, `${path}.${key}`);
  });

describeInBrowser('Plotly', (newPage) => {
  let page;
  beforeAll(async () => {
    page = await newPage();
    await page.setContent('<div id="chart"></div>');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('plotly.js-dist-min') });
  });

  test('knows every attribute of the template', async () => {
    const schema = JSON.parse(
      await page.evaluate(() => JSON.stringify(window.Plotly.PlotSchema.get())),
    );
    const { data, layout } = await builtInJson('plotly', 'dark');
    expect([
      ...unknownIn(layout, schema.layout.layoutAttributes, 'layout'),
      ...Object.entries(data).flatMap(([type, [trace]]) =>
        unknownIn(trace, schema.traces[type].attributes, type),
      ),
    ]).toEqual([]);
  });

  test('draws with the template of each mode', async () => {
    for (const [mode, background] of MODES) {
      const template = await builtInJson('plotly', mode);
      const draw = (traces) =>
        page.evaluate(
          async ([data, layout]) => {
            await window.Plotly.newPlot('chart', data, layout);
            const fills = [...document.querySelectorAll('.point path')].map(
              ({ style }) => style.fill,
            );
            return [...fills, document.querySelector('.main-svg').style.background];
          },
          [traces, { template }],
        );
      const coloured = (color, more) => [
        { type: 'bar', y: color.map(() => 1), marker: { color, ...more } },
      ];
      const bars = SERIES.map(() => ({ type: 'bar', y: [1] }));
      expectColours(await draw(bars), [...builtInColours('categorical', mode), background], 0);
      expectColours(await draw(coloured(AMOUNTS)), [
        ...AMOUNTS.map(builtInRamp('sequential-blue', mode)),
        background,
      ]);
      expectColours(await draw(coloured([-2, 0, 10], { cmid: 0 })), [
        ...[0.4, 0.5, 1].map(builtInRamp('divergent-red-blue', mode)),
        background,
      ]);
    }
  });
});
