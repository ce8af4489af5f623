import { describeInBrowser } from '#support/browser';
import { toHex } from '@huewright/colour';
import { createPropertyExpression, latest } from '@maplibre/maplibre-gl-style-spec';
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { LIBRARY_NAMES } from '../src/studio/data/code/libraries';
import { MOST_VALUES, toCode } from '../src/studio/data/code/to-code';
import { METHODS, USUAL_CHOICES } from '../src/studio/data/scale/choices';
import { planScale } from '../src/studio/data/scale/plan';
import { createProject } from './samples/project';
import { columnOf, DRAFT } from './studio-fixtures';

const NAME = "It's </script>\n";
const times = (count, valueAt) => Array.from({ length: count }, (_, i) => valueAt(i));
const ANSWERS = ['Agree', "Don't know", 'Strongly agree', 'Disagree', 'Neutral', 'Agree', '99'];
function columnsOf(count) {
  const column = (cellAt, choices) => ({
    ...columnOf(
      times(count, (i) => (i === 3 ? '' : cellAt(i, (i * 7919) % 1009))),
      choices,
    ),
    name: NAME,
  });
  const percent = (tenths) => `${(tenths / 10).toLocaleString('de')} %`;
  return {
    numbers: column((_, n) => n ** 2 / 100),
    percentages: column((i, n) => ({ 5: '-9999', 7: ':' })[i] ?? percent(n - 300), {
      codes: '-9999',
    }),
    dates: column((_, n) => new Date(Date.UTC(2020, 0, n)).toISOString()),
    categories: column((i) => ["O'Neil", '7', 'Côte', 'côte', 'e'][(i % 7) % 5]),
    answers: column((i) => ANSWERS[i % 7], { codes: '99' }),
  };
}
const planOf = (column, choices, mode = 'light') =>
  planScale(column, { ...USUAL_CHOICES, ...choices }, DRAFT, mode);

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
  const { numbers, percentages, dates, categories, answers } = columnsOf(count);
  const plans = [
    ...Object.keys(METHODS).map((method) => planOf(numbers, { method })),
    planOf(numbers, { ramp: 'Red to blue', classes: 6, reverse: true }, 'dark'),
    planOf(numbers, { ramp: 'Your diverging ramp', middle: '900', method: 'smooth' }),
    planOf(columnOf(times(count, () => 5))),
    planOf(percentages, { round: true }),
    planOf(percentages, { method: 'smooth' }),
    planOf(percentages, { breaks: '-2,5; 0; 10' }),
    planOf(dates, { breaks: '2021; 2022-03-01' }),
    planOf(categories, { order: 'own', keys: ['e', 'Côte'] }),
    planOf(answers),
    planOf(answers, { order: 'frequency', ramp: 'Blue', reverse: true }, 'dark'),
    planOf(answers, { order: 'own', keys: ['Neutral'] }),
    planOf(answers, { ramp: 'A separate colour for each' }),
    planOf(dates, { method: 'quantile' }),
    planOf(categories),
  ];
  const library = new Function(`${bundle("export * from 'huewright/d3';")}; return made;`)();
  for (const plan of plans) {
    const code = toCode(plan, 'd3').replace(
      /^import (.*) from 'huewright\/d3'/,
      'const $1 = library',
    );
    const colour = new Function('library', `${code}return colour;`)(library);
    const values = plan.cells;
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
    async ([name, , column]) => {
      const plan = planOf(column);
      const values = plan.cells;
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
        const drawn = values.map((value) =>
          rule.evaluate({ zoom: 0 }, { properties: { [NAME]: value } }),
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
