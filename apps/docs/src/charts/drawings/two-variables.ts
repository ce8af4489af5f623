import { BACKGROUNDS, createBivariateScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { feature, mesh } from 'topojson-client';
import { data as us } from '../../data/counties.data';
import { data as habitats } from '../../data/habitats.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const colour = createBivariateScale(
    habitats.map((d) => d.deer),
    habitats.map((d) => d.bullfrog),
    { palette: choice.square, classes: choice.count, mode: choice.mode },
  );

  // Plot has no scale of two variables, so it gets the colours.
  const fills = new Map(habitats.map((d) => [d.id, colour(d.deer, d.bullfrog)]));
  const counties = feature(us, us.objects.counties).features;
  const borders = mesh(us, us.objects.states, (a, b) => a !== b);
  const chart = Plot.plot({
    width: root.clientWidth,
    projection: 'albers',
    marks: [
      Plot.geo(counties, { fill: (d) => fills.get(d.id) ?? colour.unknown() }),
      Plot.geo(borders, { stroke: BACKGROUNDS[choice.mode], strokeWidth: 0.75 }),
    ],
  });
  root.innerHTML = legend(colour, {
    x: { title: 'Deer', format: '.0%' },
    y: { title: 'Bullfrog', format: '.0%' },
  });
  root.append(chart);
}
