import { toPlot } from '@huewright/charts';
import {
  BACKGROUNDS,
  createColourScale,
  getOrdinalCategoricalPalette,
  legend,
} from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const years = [1965, 1975, 1985, 1995, 2005].slice(-choice.count);
  const colour = createColourScale(years, {
    type: 'categorical',
    colours: getOrdinalCategoricalPalette(choice.count, choice.hue, choice.mode),
  });
  const countries = [
    'Japan',
    'South Korea',
    'Chile',
    'Peru',
    'Turkey',
    'Brazil',
    'Egypt',
    'Indonesia',
    'India',
    'Haiti',
  ];
  const rows = data.filter((d) => countries.includes(d.country) && years.includes(d.year));

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 400,
    marginLeft: 84,
    color: toPlot(colour),
    x: { inset: 12, ticks: 5, label: null },
    y: { domain: countries, grid: true, tickSize: 0, label: null },
    marks: [
      Plot.dot(rows, {
        x: 'life',
        y: 'country',
        r: 7,
        fill: 'year',
        stroke: BACKGROUNDS[choice.mode],
      }),
    ],
  });
  root.innerHTML = legend(colour);
  root.append(chart);
}
