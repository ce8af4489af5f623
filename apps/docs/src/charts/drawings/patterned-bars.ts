import { createColourScale, getSeriesStyles, legend, toSvgPattern } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/industries.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const all = [...new Set(data.map((d) => d.industry))];
  const industries = all.slice(0, choice.count);
  const colour = createColourScale(industries, { mode: choice.mode });
  const styles = getSeriesStyles(choice.count, choice.mode);
  const rows = data.filter(
    (d) => d.year > 2005 && d.month === 12 && industries.includes(d.industry),
  );

  const chart = Plot.plot({
    width,
    height: 220,
    marginTop: 0,
    color: { domain: industries, range: styles.map((_, i) => `url(#series-${i})`) },
    x: { ticks: 6, label: null },
    y: { tickFormat: 'd', tickSize: 0, label: null, padding: 0.2 },
    marks: [Plot.barX(rows, { x: 'millions', y: 'year', fill: 'industry', insetRight: 2 })],
  });
  const patterns = styles.map((style, i) => toSvgPattern(style, `series-${i}`));
  chart.insertAdjacentHTML('afterbegin', `<defs>${patterns.join('')}</defs>`);
  root.innerHTML = legend(colour, { width, styles, swatch: 'pattern' });
  root.append(chart);
}
