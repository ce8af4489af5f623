import { toPlot } from '@huewright/charts';
import { BACKGROUNDS, createColourScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/industries.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const all = [...new Set(data.map((d) => d.industry))];
  const industries = all.slice(0, choice.count);
  const colour = createColourScale(industries, { mode: choice.mode });
  const rows = data.filter((d) => industries.includes(d.industry));

  const chart = Plot.plot({
    width,
    height: 380,
    marginLeft: 28,
    marginRight: 0,
    color: toPlot(colour),
    x: { ticks: width / 80 },
    y: { grid: true, ticks: 6, tickSize: 0, label: null },
    marks: [
      Plot.areaY(rows, {
        x: (d) => new Date(Date.UTC(d.year, d.month - 1)),
        y: 'millions',
        fill: 'industry',
        stroke: BACKGROUNDS[choice.mode],
        strokeWidth: 0.75,
        curve: 'monotone-x',
      }),
    ],
  });
  root.innerHTML = legend(colour, { width });
  root.append(chart);
}
