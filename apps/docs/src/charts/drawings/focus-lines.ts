import { toPlot } from '@huewright/charts';
import { createColourScale, getFocusCategoricalPalette, getLabelColour } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const { palette, emphasis, deemphasis } = getFocusCategoricalPalette(choice.count, choice.mode);
  const countries = ['South Africa', 'China', 'Japan', 'India'].slice(0, 1 + palette.length);
  const colour = createColourScale(countries, { colours: [emphasis, ...palette] });
  const named = data.filter((d) => countries.includes(d.country));
  const place = { x: 'year', y: 'life', z: 'country' };

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 440,
    marginRight: 84,
    color: toPlot(colour),
    x: { tickFormat: 'd', ticks: 5, label: null },
    y: { tickSize: 0, label: null },
    marks: [
      Plot.line(data, { ...place, stroke: deemphasis, strokeWidth: 0.4 }),
      Plot.line(named, { ...place, stroke: 'country', strokeWidth: 3 }),
      Plot.text(named, {
        ...place,
        filter: (d) => d.year === 2005,
        text: 'country',
        fill: (d) => getLabelColour(colour(d.country), choice.mode),
        fontWeight: 600,
        textAnchor: 'start',
        dx: 8,
      }),
    ],
  });
  root.append(chart);
}
