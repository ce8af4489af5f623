import { getFocusCategoricalPalette } from '@huewright/tokens';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/industries.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const { emphasis, deemphasis } = getFocusCategoricalPalette(choice.count, choice.mode);
  const rows = data.filter((d) => d.year === 2009 && d.month === 12);

  const chart = Plot.plot({
    width: root.clientWidth,
    height: 380,
    marginLeft: 130,
    x: { ticks: 4, label: null },
    y: { tickSize: 0, label: null, padding: 0.3 },
    marks: [
      Plot.barX(rows, {
        x: 'millions',
        y: 'industry',
        fill: (d) => (d.industry === 'Construction' ? emphasis : deemphasis),
        sort: { y: '-x' },
      }),
    ],
  });
  root.append(chart);
}
