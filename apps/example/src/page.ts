import type { ModeName } from 'huewright/tokens';
import { countyMap } from './county-map';
import { CHART_STYLE, figure, type Figure } from './figure';
import { heatMap } from './heat-map';
import { lineChart } from './lines';
import { warmingStripes } from './stripes';

const STYLE = `
  @import './tokens.css';
  body { margin: 0; font: 15px/1.4 Inter, system-ui, sans-serif; }
  main { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 520px), 1fr)); }
  section { padding: 32px 5%; background: var(--hw-background); color: var(--hw-sentiment-na); }
  section > * { max-width: 640px; margin: 0 auto 36px; }
  h2 { margin-bottom: 20px; font-size: 13px; color: var(--hw-label-categorical-1); text-transform: uppercase; letter-spacing: 0.06em; }
  h3, p { margin: 0; }
  p { margin-bottom: 12px; }
  p, figcaption { color: var(--hw-label-focus-deemphasis); }
  figcaption { font-size: 12px; }
  .chart { display: block; margin: 6px 0; }${CHART_STYLE}`;

const CHARTS = { map: countyMap, lines: lineChart, 'heat-map': heatMap, stripes: warmingStripes };

/** Each chart, by name. */
export const drawCharts = (mode: ModeName): [string, Figure][] =>
  Object.entries(CHARTS).map(([name, draw]) => [name, draw(mode)]);

const panel = (mode: ModeName): string => `
<section data-theme="${mode}">
  <h2>Huewright in ${mode} mode</h2>${drawCharts(mode)
    .map(([, chart]) => figure(chart))
    .join('')}
</section>`;

export const page = (): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Huewright charts</title>
<style>${STYLE}
</style>
<main>${panel('light')}${panel('dark')}
</main>
</html>
`;
