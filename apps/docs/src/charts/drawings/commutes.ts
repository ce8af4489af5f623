import { toPlot } from '@huewright/charts';
import { createColourScale, getGenderPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/commutes';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const genders = Object.values(getGenderPalette(choice.mode));
  const names = genders.map((d) => d.usage);
  const colour = createColourScale(names, { colours: genders.map((d) => d.colour) });

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 360,
    color: toPlot(colour),
    fx: { domain: data.map((d) => d.way), label: null, padding: 0.2 },
    x: { domain: names, axis: null },
    y: { grid: true, ticks: 5, tickSize: 0, tickFormat: (share) => `${share}%`, label: null },
    marks: [Plot.barY(data, { fx: 'way', x: 'gender', y: 'share', fill: 'gender' })],
  });
  root.innerHTML = legend(colour);
  root.append(chart);
}
