import type { ModeName } from 'huewright/tokens';
import { countyMap } from './county-map';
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
  p, figcaption, .axis { color: var(--hw-label-focus-deemphasis); fill: currentColor; }
  figcaption, .axis { font-size: 12px; }
  .chart { display: block; margin: 6px 0; }
  .chart rect { shape-rendering: crispEdges; }
  .county { stroke-width: 0.4; }
  .border { fill: none; stroke: var(--hw-background); stroke-width: 0.75; }
  .grid { stroke: var(--hw-grey); opacity: 0.3; }`;

const CHARTS = [countyMap, lineChart, heatMap, warmingStripes];

const panel = (mode: ModeName): string => `
<section data-theme="${mode}">
  <h2>Huewright in ${mode} mode</h2>${CHARTS.map((draw) => draw(mode)).join('')}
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
