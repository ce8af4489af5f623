import { toPlot } from '@huewright/charts';
import { createColourScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/industries.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const rates = data.map((d) => d.rate);
  const colour = createColourScale(rates, {
    palette: choice.ramp,
    clip: [0, 0.98],
    mode: choice.mode,
  });

  const chart = Plot.plot({
    width,
    height: 360,
    marginLeft: 130,
    marginRight: 16,
    color: toPlot(colour),
    x: { ticks: width / 120 },
    y: { tickSize: 0, label: null, padding: 0.06 },
    marks: [
      Plot.barX(data, {
        x1: (d) => new Date(Date.UTC(d.year, d.month - 1)),
        x2: (d) => new Date(Date.UTC(d.year, d.month)),
        y: 'industry',
        fill: 'rate',
        sort: { y: '-fill', reduce: 'mean' },
        shapeRendering: 'crispEdges',
      }),
    ],
  });
  root.innerHTML = legend(colour);
  root.append(chart);
}
