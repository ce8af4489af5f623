import { toPlot } from '@huewright/charts';
import { createSteppedScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/seattle.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  // Steps of whole degrees, with the neutral one around 11.
  const steps = choice.count * 2 + 1;
  const reach = (Math.round(24 / steps) * steps) / 2;
  const colour = createSteppedScale(choice.hues, choice.mode, [11 - reach, 11 + reach], { steps });

  const chart = Plot.plot({
    width,
    height: 340,
    marginBottom: 40,
    marginLeft: 44,
    padding: 0,
    round: false,
    color: toPlot(colour),
    x: { ticks: [1, 13, 26, 39, 52], label: 'Week of the year' },
    y: { ticks: [0, 6, 12, 18], tickFormat: (hour) => `${hour}:00`, label: null },
    marks: [Plot.cell(data, { x: 'week', y: 'hour', fill: 'temp', shapeRendering: 'crispEdges' })],
  });
  root.innerHTML = legend(colour, { width });
  root.append(chart);
}
