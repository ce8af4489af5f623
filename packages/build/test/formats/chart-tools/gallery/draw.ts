// Each function fills a page with a <figure> for every chart of its library, drawn with a theme.
import * as echarts from 'echarts';
import { createRequire } from 'node:module';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { ECHARTS, ISLAND } from './echarts';
import { PLOTLY, WORLD } from './plotly';
import { VEGA, VEGA_LITE } from './vega';

const [width, height] = [320, 260];

const show = (page, charts, background) =>
  page.evaluate(
    (html) => (document.body.innerHTML = html),
    charts
      .map(
        ([name, svg]) =>
          `<figure title="${name}" style="float: left; margin: 2px; min-width: ${width}px; height: ${height}px; background: ${background}">${svg}</figure>`,
      )
      .join(''),
  );

export async function drawVega(page, config) {
  const compiled = Object.entries(VEGA_LITE).map(([name, spec]) => [
    name,
    parse(compile({ ...spec, config }).spec),
  ]);
  const plain = Object.entries(VEGA).map(([name, spec]) => [name, parse(spec, config)]);
  const draw = async ([name, runtime]) => [
    name,
    await new View(runtime, { renderer: 'none' }).toSVG(),
  ];
  await show(page, await Promise.all([...compiled, ...plain].map(draw)), config.background);
}

export async function drawECharts(page, theme) {
  echarts.registerMap('island', ISLAND);
  const charts = Object.entries(ECHARTS).map(([name, option]) => {
    const chart = echarts.init(null, theme, { renderer: 'svg', ssr: true, width, height });
    chart.setOption({ animation: false, ...structuredClone(option) });
    const svg = chart.renderToSVGString();
    chart.dispose();
    return [name, svg];
  });
  await show(page, charts, theme.backgroundColor);
}

export async function drawPlotly(page, template) {
  if (await page.evaluate(() => !window.Plotly))
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('plotly.js-dist-min') });
  await show(
    page,
    Object.keys(PLOTLY).map((name) => [name, '']),
    template.layout.paper_bgcolor,
  );
  const common = { template, width, height, margin: { l: 45, r: 35, t: 40, b: 40 } };
  await page.evaluate(
    async ([charts, common, world]) => {
      window.PlotlyGeoAssets.topojson.world_110m = world;
      for (const figure of document.querySelectorAll('figure')) {
        const [data, layout] = charts[figure.title];
        await window.Plotly.newPlot(
          figure,
          data,
          { ...common, ...layout },
          { displayModeBar: false },
        );
      }
    },
    [JSON.parse(JSON.stringify(PLOTLY)), common, WORLD],
  );
}
