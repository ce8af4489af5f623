import { labelBreaks } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { extent, scaleLinear, scaleLog } from 'd3';
import { edgesOf, toBars } from './bins';
import { presentIn, type Plan } from './plan';

const MARGINS = { marginTop: 48, marginRight: 20, marginBottom: 36, marginLeft: 36 };
// How far above the bars, in pixels, each line of labels is.
const LABEL_LINES = [-16, -31];
// Roughly, in pixels.
const LETTER_WIDTH = 7.5;

interface Axis {
  type: 'linear' | 'log' | 'utc';
  domain: [number, number];
}

/** A label over each break, on the first line that has room for it. */
function labelsOver({ description }: Plan, { type, domain }: Axis, width: number): Plot.Markish {
  if (description.kind !== 'classed') return [];
  const room = width - MARGINS.marginLeft - MARGINS.marginRight;
  const xOf = (type === 'log' ? scaleLog() : scaleLinear()).domain(domain).range([0, room]);
  const texts = labelBreaks(description);
  const lines = LABEL_LINES.map((dy) => ({ dy, end: -Infinity, labels: [] as [number, string][] }));
  for (const [i, x] of description.breaks.entries()) {
    const text = texts[i] ?? '';
    const half = (text.length * LETTER_WIDTH) / 2;
    const line = lines.find(({ end }) => xOf(x) - half >= end);
    if (!line) continue;
    line.labels.push([x, text]);
    line.end = xOf(x) + half + LETTER_WIDTH;
  }
  const look = { frameAnchor: 'top', fill: 'var(--ink)', fontWeight: 600 } as const;
  return lines.map(({ dy, labels }) =>
    Plot.text(labels, { x: ([x]) => x, text: ([, text]) => text, dy, ...look }),
  );
}

function tickFormatFor(
  { type, domain }: Axis,
  locale = 'en',
): ((value: number) => string) | undefined {
  if (type !== 'linear') return undefined;
  const size = Math.max(...domain.map(Math.abs));
  return new Intl.NumberFormat(locale, {
    notation: size >= 10_000 ? 'compact' : 'standard',
    maximumSignificantDigits: 8,
    // Smaller numbers are often years.
    useGrouping: false,
  }).format;
}

const spellRows = (rows: number): string =>
  Number.isInteger(rows) ? rows.toLocaleString('en', { notation: 'compact' }) : '';

/** A column's histogram in the colours of its scale. A small one has no axes. */
export function drawHistogram(root: HTMLElement, plan: Plan, size: 'small' | 'large'): void {
  const { column, description, options } = plan;
  if (column.kind === 'categories') return;
  const values = presentIn(column.values);
  const breaks = description.kind === 'classed' ? description.breaks : [];
  // The small ones share one axis, so that the methods can be compared.
  const isLog = size === 'large' && options.method === 'log' && values.every((value) => value > 0);
  const edges = edgesOf(values, isLog);
  const [least = 0, most = 0] = extent([...edges, ...breaks]);
  const x: Axis = { type: isLog ? 'log' : 'linear', domain: [least, most] };
  if (column.kind === 'dates') x.type = 'utc';

  const bars = toBars(values, edges, breaks, plan);
  // Without the inset, one row among thousands would be too low to see.
  const shape = { x1: 'from', x2: 'to', y1: 0, y2: 'rows', insetTop: -1.5 };
  const marks: Plot.Markish[] = [
    // An outline behind the bars, for those that are nearly the colour of the page.
    Plot.rectY(bars, { ...shape, fill: 'none', stroke: 'var(--edge)', strokeWidth: 2 }),
    Plot.rectY(bars, { ...shape, fill: 'colour', shapeRendering: 'crispEdges' }),
    Plot.ruleY([0], { stroke: 'var(--edge)' }),
    Plot.ruleX(breaks, { stroke: 'var(--ink)', strokeOpacity: 0.7, strokeDasharray: '2 2' }),
  ];
  const width = root.clientWidth;
  const small: Plot.PlotOptions = { height: 52, margin: 0, axis: null, x, marks };
  const large = (): Plot.PlotOptions => ({
    height: 248,
    ...MARGINS,
    x: {
      ...x,
      label: isLog ? 'Log axis' : null,
      labelArrow: false,
      ticks: Math.min(8, width / 90),
      tickFormat: tickFormatFor(x, options.locale),
    },
    y: {
      label: 'Rows',
      labelArrow: false,
      grid: true,
      ticks: 4,
      tickSize: 0,
      tickFormat: spellRows,
    },
    marks: [...marks, labelsOver(plan, x, width)],
  });
  root.append(
    Plot.plot({ width, color: { type: 'identity' }, ...(size === 'small' ? small : large()) }),
  );
}
