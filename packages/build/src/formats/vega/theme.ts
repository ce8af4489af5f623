import type { ChartMode } from '../shared/charts/chart-modes';

export function toTheme({ page, ink, defaults }: ChartMode): object {
  const { categorical, sequential, diverging } = defaults;
  // Plain Vega knows no `color`. What it does know outranks a user's, so is set only where needed.
  const overBlack = ink.isLight ? ink.text : undefined;
  return {
    background: page,
    range: {
      category: categorical,
      // As a scheme, the ramp is cut into as many classes as the chart has.
      ordinal: sequential && { scheme: sequential },
      ramp: sequential,
      heatmap: sequential,
      diverging,
    },
    mark: categorical && { color: categorical[0] },
    text: { color: ink.text, fill: overBlack },
    rule: { color: ink.text, stroke: overBlack },
    boxplot: { median: { color: page } },
    title: { color: ink.text, subtitleColor: ink.label },
    axis: { domainColor: ink.axis, tickColor: ink.axis, gridColor: ink.grid },
    // For the legends of size, shape and opacity, whose symbols have no colour of their own.
    legend: { symbolBaseFillColor: ink.text, symbolBaseStrokeColor: ink.label },
    view: { stroke: ink.grid },
    style: {
      // These reach the text of axes, legends and facet headers alike.
      'guide-label': { fill: ink.label },
      'guide-title': { fill: ink.text },
      // The caps of whiskers are always filled with black, so an outline covers them.
      'boxplot-ticks': { stroke: overBlack },
    },
  };
}
