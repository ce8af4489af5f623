import { getFocusCategoricalPalette, getLabelColour } from '@huewright/tokens';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/lives.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const { palette, emphasis, deemphasis } = getFocusCategoricalPalette(choice.count, choice.mode);
  const colours = [emphasis, ...palette];
  const countries = ['South Africa', 'China', 'Japan', 'India'];
  const colour = (d: { country: string }): string =>
    colours[countries.indexOf(d.country)] ?? deemphasis;
  const named = data.filter((d) => colour(d) !== deemphasis);
  const place = { x: 'year', y: 'life', z: 'country' };

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 440,
    marginRight: 84,
    x: { tickFormat: 'd', ticks: 5, label: null },
    y: { tickSize: 0, label: null },
    marks: [
      Plot.line(data, { ...place, stroke: deemphasis, strokeWidth: 0.4 }),
      Plot.line(named, { ...place, stroke: colour, strokeWidth: 3 }),
      Plot.text(named, {
        ...place,
        filter: (d) => d.year === 2005,
        text: 'country',
        fill: (d) => getLabelColour(colour(d), choice.mode),
        fontWeight: 600,
        textAnchor: 'start',
        dx: 8,
      }),
    ],
  });
  root.append(chart);
}
