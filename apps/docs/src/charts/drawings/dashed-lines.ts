import { toPlot } from '@huewright/charts';
import { createColourScale, getSeriesStyles, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const countries = [
    'China',
    'India',
    'Japan',
    'South Africa',
    'Chile',
    'Haiti',
    'Indonesia',
    'Nigeria',
  ].slice(0, choice.count);
  const colour = createColourScale(countries, { mode: choice.mode });
  const styles = getSeriesStyles(choice.count, choice.mode);

  const place = { x: 'year', y: 'life', stroke: 'country' };
  const chart = Plot.plot({
    width,
    height: 320,
    color: toPlot(colour),
    x: { tickFormat: 'd', ticks: 5, inset: 8, label: null },
    y: { tickSize: 0, label: null },
    marks: styles.map(({ dash, symbol }, i) => {
      const rows = data.filter((d) => d.country === countries[i]);
      return [
        Plot.line(rows, {
          ...place,
          strokeWidth: 2,
          strokeDasharray: dash.join(' '),
          strokeLinecap: 'butt',
        }),
        Plot.dot(rows, {
          ...place,
          filter: (d) => d.year % 10 === 5,
          fill: 'country',
          symbol: symbol.name,
          r: 4,
        }),
      ];
    }),
  });
  root.innerHTML = legend(colour, { width, styles, swatch: ['dash', 'symbol'] });
  root.append(chart);
}
