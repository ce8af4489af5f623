import type { ModeName } from 'huewright/tokens';

export const WIDTH = 640;
const MARGIN = 20;
const LEGEND_HEIGHT = 60;

export const CHART_STYLE = `
  .axis { font-size: 12px; fill: var(--hw-label-focus-deemphasis); }
  .chart rect { shape-rendering: crispEdges; }
  .county { stroke-width: 0.4; }
  .border { fill: none; stroke: var(--hw-background); stroke-width: 0.75; }
  .grid { stroke: var(--hw-grey); opacity: 0.3; }`;

export interface Figure {
  title: string;
  subtitle: string;
  legend: string;
  height: number;
  marks: string[];
  source: string;
}

export const label = (x: number, y: number, text: string | number, anchor = 'middle'): string =>
  `<text class="axis" x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${text}</text>`;

export const figure = ({ title, subtitle, legend, height, marks, source }: Figure): string => `
  <figure>
    <h3>${title}</h3>
    <p>${subtitle}</p>
    ${legend}
    <svg class="chart" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}. ${subtitle}">${marks.join('')}</svg>
    <figcaption>Source: ${source}, through vega-datasets</figcaption>
  </figure>`;

/** A chart and its legend as a file of their own. Its variables are those of `tokens.css`. */
export const toSvg = ({ legend, height, marks }: Figure, mode: ModeName): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${-MARGIN} ${-MARGIN} ${WIDTH + 2 * MARGIN} ${height + LEGEND_HEIGHT + 2 * MARGIN}" data-theme="${mode}" style="background: var(--hw-background); color: var(--hw-sentiment-na)">
  <style>${CHART_STYLE}</style>
  ${legend}
  <g class="chart" transform="translate(0 ${LEGEND_HEIGHT})">${marks.join('')}</g>
</svg>
`;
