// Draws a gallery in each real library with the built-in themes, and measures what was drawn.
import { describeInBrowser } from '#support/browser';
import { describeInLanguage } from '#support/programs';
import { blend, toHex } from '@huewright/colour';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawECharts, drawPlotly, drawVega } from './gallery/draw';
import { findFaults } from './gallery/faults';
import { readParts } from './gallery/read-parts';
import { buildInFolder, BUILT_IN, builtInJson } from './sets';

const PAGES = { light: '#ffffff', dark: '#141414' };

/** Every chart must have been measured in both modes, and each excuse must still be needed. */
function expectReadable([light, dark], charts, excused = []) {
  for (const parts of [light, dark])
    expect(new Set(parts.map(({ chart }) => chart)).size).toBe(charts);
  const faults = findFaults(light, dark);
  expect(faults.filter((fault) => !excused.some((excuse) => excuse.test(fault)))).toEqual([]);
  expect(excused.filter((excuse) => !faults.some((fault) => excuse.test(fault)))).toEqual([]);
}

describeInBrowser('text, lines and fills show', (newPage) => {
  async function drawInBothModes(format, draw) {
    const page = await newPage();
    const parts = [];
    for (const mode of Object.keys(PAGES)) {
      await draw(page, await builtInJson(format, mode));
      parts.push(await page.evaluate(readParts));
    }
    return parts;
  }

  test('in Vega and Vega-Lite', async () => {
    expectReadable(await drawInBothModes('vega', drawVega), 29, [
      // The outline covers it.
      /^boxplot with ticks: fill fades/,
      // A config cannot colour a brush without replacing how it is dragged. Its outline shows.
      /^brush: (fill fades|line glares).* brush_brush/,
    ]);
  });

  test('in ECharts', async () => {
    expectReadable(await drawInBothModes('echarts', drawECharts), 30, [
      // These keys are switched off.
      /^(pie|pieces): text is unreadable.* (c|0 - 3)$/,
      // Hollow symbols are always white inside.
      /^(line|polar|tree): fill glares, rgb\(255 255 255\)/,
      // Handles, the gauge's pin and the outlines of controls are small, and stay bright.
      /^(heatmap|zoom|gauge): (line|fill) glares, rgb\((255 255 255|192 201 230)\)/,
      /^(pie|graph|pointer): line glares, rgb\(183 185 190\)/,
    ]);
  });

  test('in Plotly', async () => {
    expectReadable(await drawInBothModes('plotly', drawPlotly), 29, [
      // No attribute reaches these.
      /rangeslider-(mask|handle)|updatemenu-item-rect|^parcats: line glares/,
      // White outlines keep the darkest bubbles in sight.
      /^bubbles: line glares.* point$/,
      // An arc of no width, of which only the outline is seen.
      /^gauge: fill fades.* threshold-arc$/,
    ]);
  });
});

/** Runs a gallery that prints its parts, each of which is taken to stand on the page. */
async function drawWithScript(run, format, script) {
  const files = { [script]: readFileSync(new URL(`gallery/${script}`, import.meta.url), 'utf8') };
  const output = run(await buildInFolder(format, BUILT_IN, 'huewright', files), script);
  const rows = output.split('\n').map((line) => line.split(' '));
  return Object.entries(PAGES).map(([wanted, behind]) =>
    rows
      .filter(([mode]) => mode === wanted)
      .map(([, chart, kind, own], place) => ({
        chart,
        place,
        kind,
        own,
        colour: toHex(blend(own, behind)),
        behind,
      })),
  );
}

describeInLanguage('r', 'text, lines and fills show', (run) => {
  test('in ggplot2', async () => expectReadable(await drawWithScript(run, 'r', 'ggplot2.R'), 9));
});

describeInLanguage('python', 'text, lines and fills show', (run) => {
  test('in matplotlib', async () =>
    expectReadable(await drawWithScript(run, 'matplotlib', 'pyplot.py'), 8));
});
