import { toPlot } from '@huewright/charts';
import { BACKGROUNDS, createColourScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { feature, mesh } from 'topojson-client';
import { data as us } from '../../data/counties.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const counties = feature(us, us.objects.counties).features;
  const rates = counties.map((d) => d.properties.rate);
  const colour = createColourScale(rates, {
    palette: choice.ramp,
    classes: choice.count,
    mode: choice.mode,
  });

  const borders = mesh(us, us.objects.states, (a, b) => a !== b);
  const chart = Plot.plot({
    width,
    projection: 'albers-usa',
    color: toPlot(colour),
    marks: [
      Plot.geo(counties, { fill: rates }),
      Plot.geo(borders, { stroke: BACKGROUNDS[choice.mode], strokeWidth: 0.75 }),
    ],
  });
  root.innerHTML = legend(colour, { width: Math.min(width, 420), format: '.1~%' });
  root.append(chart);
}
