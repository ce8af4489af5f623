import { createCategoricalScale, getPoliticalPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { range } from 'd3';
import { seats } from '../../data/made-up';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const parties = getPoliticalPalette(choice.mode);
  const colour = createCategoricalScale(seats.keys(), choice.mode, {
    colours: [...seats.keys()].map((party) => parties.get(party)!.colour),
  });
  const fills = [...seats].flatMap(([party, count]) => range(count).map(() => colour(party)));

  // Six arcs of 20 to 40 seats, filled from left to right.
  const places = range(20, 41, 4)
    .flatMap((size) => range(size).map((i) => ({ size, angle: (Math.PI * i) / (size - 1) })))
    .sort((a, b) => a.angle - b.angle);

  const width = root.clientWidth;
  const chart = Plot.plot({
    width,
    aspectRatio: 1,
    margin: width / 40,
    axis: null,
    marks: [
      Plot.dot(places, {
        x: (d) => -d.size * Math.cos(d.angle),
        y: (d) => d.size * Math.sin(d.angle),
        r: width / 62,
        fill: fills,
      }),
    ],
  });
  root.innerHTML = legend(colour, { width, format: (party) => `${party} ${seats.get(party)}` });
  root.append(chart);
}
