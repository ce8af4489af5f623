import { toPlot } from '@huewright/charts';
import { createColourScale, getLabelColour } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const countries = [
    'Japan',
    'Iceland',
    'Australia',
    'Spain',
    'Canada',
    'Italy',
    'France',
    'Norway',
    'Greece',
    'Netherlands',
    'Germany',
    'Ireland',
  ].slice(0, choice.count);
  const colour = createColourScale(countries, { mode: choice.mode });
  const rows = data.filter((d) => countries.includes(d.country) && d.year % 10 === 5);
  const ranks = rows.map((d) => ({
    ...d,
    rank:
      rows
        .filter(({ year }) => year === d.year)
        .sort((a, b) => b.life - a.life)
        .indexOf(d) + 1,
  }));

  const place = { x: 'year', y: 'rank' };
  const chart = Plot.plot({
    width: root.clientWidth,
    height: 420,
    marginLeft: 28,
    marginRight: 84,
    color: toPlot(colour),
    x: { type: 'point', padding: 0.1, tickFormat: 'd', label: null },
    y: { type: 'point', tickSize: 0, label: null },
    marks: [
      Plot.line(ranks, { ...place, stroke: 'country', strokeWidth: 3, curve: 'bump-x' }),
      Plot.dot(ranks, { ...place, fill: 'country', r: 5 }),
      Plot.text(ranks, {
        ...place,
        filter: (d) => d.year === 2005,
        text: 'country',
        fill: (d) => getLabelColour(colour(d.country), choice.mode),
        fontWeight: 600,
        textAnchor: 'start',
        dx: 12,
      }),
    ],
  });
  root.append(chart);
}
