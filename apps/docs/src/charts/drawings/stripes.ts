import { createSteppedScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/warming.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  // A domain that is even about zero keeps zero neutral.
  const domain = [-1.05, 1.05] as const;
  const steps = choice.count * 2 + 1;
  const colour = createSteppedScale(choice.hues, choice.mode, domain, { steps });

  const chart = Plot.plot({
    width,
    height: width * 0.6,
    margin: 0,
    marginBottom: 24,
    x: { tickFormat: 'd', ticks: [1900, 1950, 2000], label: null },
    marks: [
      Plot.rect(data, {
        x1: 'year',
        x2: (d) => d.year + 1,
        fill: (d) => colour(d.temp),
        shapeRendering: 'crispEdges',
      }),
    ],
  });
  root.innerHTML = legend(colour, { width });
  root.append(chart);
}
