import { createCategoricalScale, getOrdinalCategoricalPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const years = [1965, 1975, 1985, 1995, 2005].slice(-choice.count);
  const colour = createCategoricalScale(years, choice.mode, {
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
    x: { inset: 12, ticks: 5, label: null },
    y: { domain: countries, grid: true, tickSize: 0, label: null },
    marks: [
      Plot.dot(rows, {
        x: 'life',
        y: 'country',
        r: 7,
        fill: (d) => colour(d.year),
        stroke: 'var(--hw-background)',
      }),
    ],
  });
  root.innerHTML = legend(colour);
  root.append(chart);
}
