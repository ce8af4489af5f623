import { toPlot } from '@huewright/charts';
import { createColourScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/warming.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  // Zero is neutral, though the data reaches further above it.
  const temps = data.map((d) => d.temp);
  const colour = createColourScale(temps, { palette: choice.hues, middle: 0, mode: choice.mode });

  const chart = Plot.plot({
    width,
    height: width * 0.6,
    margin: 0,
    marginBottom: 24,
    color: toPlot(colour),
    x: { tickFormat: 'd', ticks: [1900, 1950, 2000], label: null },
    marks: [
      Plot.rect(data, {
        x1: 'year',
        x2: (d) => d.year + 1,
        fill: 'temp',
        shapeRendering: 'crispEdges',
      }),
    ],
  });
  root.innerHTML = legend(colour);
  root.append(chart);
}
