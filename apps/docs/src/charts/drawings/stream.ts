import { createCategoricalScale, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/industries.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const colour = createCategoricalScale(
    data.map((d) => d.industry),
    choice.mode,
  );

  const chart = Plot.plot({
    width,
    height: Math.max(240, width * 0.3),
    margin: 0,
    marginTop: 16,
    marginBottom: 40,
    x: { ticks: width / 80, tickSize: 0, tickPadding: 10 },
    y: { axis: null },
    marks: [
      Plot.areaY(data, {
        x: (d) => new Date(Date.UTC(d.year, d.month - 1, 15)),
        y: 'millions',
        z: 'industry',
        fill: (d) => colour(d.industry),
        stroke: 'var(--hw-background)',
        strokeWidth: 0.75,
        offset: 'wiggle',
        order: null,
        curve: 'basis',
      }),
    ],
  });
  root.append(chart);
  root.insertAdjacentHTML('beforeend', legend(colour, { width }));
}
