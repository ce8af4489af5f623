import { toPlot } from '@huewright/charts';
import { createColourScale, getPoliticalPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { range } from 'd3';
import { data } from '../../data/parties';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const palette = getPoliticalPalette(choice.mode);
  const members = data.flatMap((d) => range(d.seats).map(() => d.party));
  const colour = createColourScale(members, {
    colours: data.flatMap((d) => palette.get(d.hue)?.colour ?? []),
  });

  // Six arcs of 20 to 40 seats, filled from left to right.
  const places = range(20, 41, 4)
    .flatMap((size) => range(size).map((i) => ({ size, angle: (Math.PI * i) / (size - 1) })))
    .sort((a, b) => a.angle - b.angle);

  const chart = Plot.plot({
    width,
    aspectRatio: 1,
    margin: width / 40,
    axis: null,
    color: toPlot(colour),
    marks: [
      Plot.dot(places, {
        x: (d) => -d.size * Math.cos(d.angle),
        y: (d) => d.size * Math.sin(d.angle),
        r: width / 62,
        fill: members,
      }),
    ],
  });
  const seats = new Map(data.map((d) => [d.party, d.seats]));
  root.innerHTML = legend(colour, { width, format: (party) => `${party} (${seats.get(party)})` });
  root.append(chart);
}
