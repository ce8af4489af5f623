import { toPlot } from '@huewright/charts';
import { createColourScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { utcFormat } from 'd3';
import { feature } from 'topojson-client';
import { data as birds } from '../../data/birds.data';
import { data as world } from '../../data/world.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const days = birds.map((d) => d.day);
  // One turn runs from 1 January to the next.
  const colour = createColourScale(days, {
    palette: 'cyclic',
    domain: [1, 366],
    mode: choice.mode,
  });

  const place = { x: 'lon', y: 'lat' };
  const chart = Plot.plot({
    width,
    height: Math.min(width * 1.2, 620),
    projection: {
      type: 'equal-earth',
      rotate: [80, 0],
      domain: { type: 'MultiPoint', coordinates: birds.map((d) => [d.lon, d.lat]) },
      inset: 24,
      clip: false,
    },
    clip: true,
    color: toPlot(colour),
    marks: [
      Plot.geo(feature(world, world.objects.land), { fill: 'currentColor', fillOpacity: 0.12 }),
      // Larger dots behind outline the faint colours.
      Plot.dot(birds, { ...place, r: 4.25, fill: 'currentColor' }),
      Plot.dot(birds, { ...place, r: 3.5, fill: 'day' }),
    ],
  });
  root.innerHTML = legend(colour, {
    ticks: [1, 91, 182, 274, 365],
    format: (day) => utcFormat('%-d %b')(new Date(Date.UTC(2015, 0, day))),
  });
  root.append(chart);
}
