import { createContinuousScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/seattle.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const domain = [-2, 11, 24] as const;
  const colour = createContinuousScale(choice.hues, choice.mode, domain);

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 340,
    marginBottom: 40,
    marginLeft: 44,
    padding: 0,
    round: false,
    x: { ticks: [1, 13, 26, 39, 52], label: 'Week of the year' },
    y: { ticks: [0, 6, 12, 18], tickFormat: (hour) => `${hour}:00`, label: null },
    marks: [
      Plot.cell(data, {
        x: 'week',
        y: 'hour',
        fill: (d) => colour(d.temp),
        shapeRendering: 'crispEdges',
      }),
    ],
  });
  root.innerHTML = legend(colour);
  root.append(chart);
}
