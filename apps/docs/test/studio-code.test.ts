import { describeInBrowser } from '#support/browser';
import { toHex } from '@huewright/colour';
import { createPropertyExpression, latest } from '@maplibre/maplibre-gl-style-spec';
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { LIBRARY_NAMES } from '../src/studio/data/code/libraries';
import { MOST_VALUES, toCode } from '../src/studio/data/code/to-code';
import { METHODS, planScale, USUAL_CHOICES } from '../src/studio/data/scale/plan';
import { createProject } from './samples/project';
import { DRAFT } from './studio-fixtures';

const NAME = "It's </script>\n";
const times = (count, valueAt) => Array.from({ length: count }, (_, i) => valueAt(i));
const columnsOf = (count) => ({
  numbers: times(count, (i) => (i === 3 ? null : ((i * 7919) % 1009) ** 2 / 100)),
  dates: times(count, (i) => (i === 3 ? null : Date.UTC(2020, 0, (i * 7919) % 1009))),
  categories: times(count, (i) =>
    i === 3 ? null : ["O'Neil", '7', 'Côte', 'd', 'e'][(i % 7) % 5],
  ),
});
const planOf = (kind, values, choices, mode = 'light') =>
  planScale({ name: NAME, kind, values }, { ...USUAL_CHOICES, ...choices }, DRAFT, mode);

/** The code as one script, with its imports found as they are in a project that has `huewright`. */
const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: createProject() },
    bundle: true,
    write: false,
    globalName: 'made',
    logLevel: 'silent',
  }).outputFiles[0].text;

test.for([40, MOST_VALUES + 1])('the code for %i rows makes the scale that is shown', (count) => {
  const { numbers, dates, categories } = columnsOf(count);
  const plans = [
    ...Object.keys(METHODS).map((method) => planOf('numbers', numbers, { method })),
    planOf('numbers', numbers, { ramp: 'Red to blue', classes: 6, reverse: true }, 'dark'),
    planOf('numbers', numbers, { ramp: 'Your diverging ramp', middle: '900', method: 'smooth' }),
    planOf(
      'numbers',
      times(count, () => 5),
    ),
    planOf('dates', dates, { method: 'quantile' }),
    planOf('categories', categories),
  ];
  for (const plan of plans) {
    const code = `${toCode(plan, 'd3')}export { colour };`;
    const { colour } = new Function(`${bundle(code)}; return made;`)();
    const { values } = plan.column;
    expect(colour.domain(), code.slice(-400)).toEqual(plan.scale.domain());
    expect(values.map((value) => colour(value))).toEqual(values.map((value) => plan.scale(value)));
    expect(code).not.toContain('</script>');
  }
});

describeInBrowser('the code, with its call to the library,', (newPage) => {
  const SCRIPTS = [
    'd3/dist/d3.min.js',
    '@observablehq/plot/dist/plot.umd.min.js',
    'vega/build/vega.min.js',
    'vega-lite/build/vega-lite.min.js',
    'echarts/dist/echarts.min.js',
    'plotly.js-dist-min/plotly.min.js',
  ];
  // Each library is made to draw SVG in the page, where its colours can be read.
  const SETTING = `
    document.body.innerHTML = '<div id="legend"></div><div id="chart"></div>';
    const element = document.querySelector('#chart');
    const Plot = { ...window.Plot, plot: (options) => element.append(window.Plot.plot(options)) };
    const echarts = { init: (root) => window.echarts.init(root, null, { renderer: 'svg', width: 400, height: 200 }) };
    const vegaEmbed = (container, spec) =>
      new vega.View(vega.parse(vegaLite.compile(spec).spec), { renderer: 'svg', container }).run();
    const map = { addLayer: (layer) => (window.layer = layer) };`;
  let page;
  beforeAll(async () => {
    page = await newPage();
    for (const script of SCRIPTS)
      await page.addScriptTag({
        path: fileURLToPath(new URL(`../node_modules/${script}`, import.meta.url)),
      });
  });

  const columns = Object.entries(columnsOf(20));
  test.for(LIBRARY_NAMES.flatMap((name) => columns.map((column) => [name, ...column])))(
    'draws in %s from %s',
    async ([name, kind, values]) => {
      const plan = planOf(kind, values);
      const code = toCode(plan, name).replace(/^\/\/ (.*\);)$/gm, '$1');
      await page.evaluate(bundle(SETTING + code));
      const wanted = values.map((value) => toHex(plan.scale(value)));

      if (name === 'MapLibre') {
        const { paint } = await page.evaluate(() => window.layer);
        const property = latest.paint_fill['fill-color'];
        const { value: rule } = createPropertyExpression(
          paint['fill-color'],
          'fill-color',
          property,
        );
        const written = (value) =>
          kind === 'dates' && value ? new Date(value).toISOString() : value;
        const drawn = values.map((value) =>
          rule.evaluate({ zoom: 0 }, { properties: { [NAME]: written(value) } }),
        );
        expect(drawn.map((colour) => toHex(String(colour)))).toEqual(wanted);
        return;
      }
      const fills = async () => {
        const found = await page.$$eval('path, rect, circle', (marks) =>
          marks.map((mark) => getComputedStyle(mark).fill),
        );
        return found.filter((fill) => fill.startsWith('rgb')).map((fill) => toHex(fill));
      };
      await expect.poll(fills, { timeout: 30_000 }).toEqual(expect.arrayContaining(wanted));
    },
  );
});
