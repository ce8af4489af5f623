import { createSteppedScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { feature, mesh } from 'topojson-client';
import { data as us } from '../../data/counties.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const colour = createSteppedScale(choice.hue, choice.mode, [0, 0.24], {
    steps: choice.count + 1, // zero has a colour of its own
  });

  const chart = Plot.plot({
    width: root.clientWidth,
    projection: 'albers-usa',
    marks: [
      Plot.geo(feature(us, us.objects.counties), { fill: (d) => colour(d.properties.rate) }),
      Plot.geo(
        mesh(us, us.objects.states, (a, b) => a !== b),
        { stroke: 'var(--hw-background)', strokeWidth: 0.75 },
      ),
    ],
  });
  root.innerHTML = legend(colour, { format: (rate) => `${+(rate * 100).toFixed(1)}%` });
  root.append(chart);
}
