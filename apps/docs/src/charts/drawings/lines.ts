import { toPlot } from '@huewright/charts';
import { createColourScale, getLabelColour } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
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
  const rows = data.filter((d) => countries.includes(d.country));

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 420,
    marginRight: 84,
    color: toPlot(colour),
    x: { tickFormat: 'd', ticks: 5, label: null },
    y: { grid: true, tickSize: 0, label: null },
    marks: [
      Plot.line(rows, {
        x: 'year',
        y: 'life',
        stroke: 'country',
        strokeWidth: 2.5,
        curve: 'monotone-x',
      }),
      Plot.text(rows, {
        filter: (d) => d.year === 2005,
        x: 'year',
        y: 'life',
        text: 'country',
        fill: (d) => getLabelColour(colour(d.country), choice.mode),
        fontWeight: 600,
        textAnchor: 'start',
        dx: 8,
      }),
    ],
  });
  root.append(chart);
}
