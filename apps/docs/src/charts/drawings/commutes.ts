import { createCategoricalScale, getGenderPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { commutes } from '../../data/made-up';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const genders = getGenderPalette(choice.mode);
  const keys = Object.keys(genders);
  const colour = createCategoricalScale(keys, choice.mode, {
    colours: keys.map((key) => genders[key]!.colour),
  });

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 360,
    fx: { domain: commutes.map((d) => d.way), label: null, padding: 0.2 },
    x: { domain: keys, axis: null },
    y: { grid: true, ticks: 5, tickSize: 0, tickFormat: (share) => `${share}%`, label: null },
    marks: [
      Plot.barY(commutes, { fx: 'way', x: 'gender', y: 'share', fill: (d) => colour(d.gender) }),
    ],
  });
  root.innerHTML = legend(colour, { format: (key) => genders[key]!.usage });
  root.append(chart);
}
