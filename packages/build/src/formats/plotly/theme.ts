// Plotly for Python refuses a template with an attribute that a part lacks, so each gets only its own.
import type { ChartMode } from '../shared/charts/chart-modes';
import { inkOn } from '../shared/charts/ink';

const toColourScale = (stops?: string[]): [number, string][] | undefined =>
  stops?.map((colour, i) => [i / (stops.length - 1), colour]);

export function toTheme({ page, ink, defaults }: ChartMode): object {
  const { categorical, sequential, diverging } = defaults;
  const [strong, outline] = [ink.text, ink.axis].map((color) => ({ line: { color } }));
  const colorbar = { outlinecolor: ink.axis, tickcolor: ink.axis };
  // These keep a colour scale of their own unless they are told to take the template's.
  const scaled = { colorscale: toColourScale(sequential), colorbar };
  // Error bars are dark grey on bars, and black on points that take their colours from a scale.
  const error = ink.isLight ? { color: ink.text } : undefined;
  const marks = { error_x: error, error_y: error, marker: { colorbar } };
  const grid = { gridcolor: ink.grid };
  const axis = { ...grid, linecolor: ink.axis, tickcolor: ink.axis };
  const straightAxis = { ...axis, zerolinecolor: ink.axis };
  const flatAxis = { ...straightAxis, dividercolor: ink.axis, minor: { tickcolor: ink.axis } };
  const sceneAxis = { ...straightAxis, spikecolor: ink.axis, backgroundcolor: ink.wash };
  const carpetAxis = { gridcolor: ink.axis, minorgridcolor: ink.grid };
  const cells = (color: string): object => ({ fill: { color }, ...outline });

  const traces = {
    heatmap: scaled,
    histogram2d: scaled,
    surface: scaled,
    contour: { ...scaled, ...strong },
    histogram2dcontour: { ...scaled, ...strong },
    choropleth: { colorbar, marker: outline },
    scatter: marks,
    scattergl: marks,
    scatter3d: { ...marks, error_z: error },
    bar: marks,
    histogram: marks,
    waterfall: { connector: outline },
    funnel: { connector: outline },
    sankey: { node: outline, link: { color: ink.veil } },
    table: { header: cells(ink.grid), cells: cells(page) },
    carpet: { color: ink.text, font: { color: ink.text }, aaxis: carpetAxis, baxis: carpetAxis },
    indicator: {
      gauge: { bordercolor: ink.axis, axis: { tickcolor: ink.axis }, threshold: strong },
    },
  };
  return {
    data: Object.fromEntries(Object.entries(traces).map(([type, trace]) => [type, [trace]])),
    layout: {
      colorway: categorical,
      colorscale: {
        sequential: toColourScale(sequential),
        // For values that are all negative, where the least is the furthest from zero.
        sequentialminus: toColourScale(sequential?.toReversed()),
        diverging: toColourScale(diverging),
      },
      coloraxis: { colorbar },
      paper_bgcolor: page,
      plot_bgcolor: page,
      font: { color: ink.text },
      legend: { bordercolor: ink.axis },
      xaxis: { ...flatAxis, rangeselector: { bgcolor: ink.wash, activecolor: ink.faint } },
      yaxis: flatAxis,
      polar: { bgcolor: page, angularaxis: axis, radialaxis: axis },
      ternary: { bgcolor: page, aaxis: axis, baxis: axis, caxis: axis },
      smith: { bgcolor: page, realaxis: axis, imaginaryaxis: axis },
      scene: { xaxis: sceneAxis, yaxis: sceneAxis, zaxis: sceneAxis },
      geo: {
        bgcolor: page,
        landcolor: ink.grid,
        lakecolor: page,
        coastlinecolor: ink.axis,
        countrycolor: ink.axis,
        subunitcolor: ink.axis,
        framecolor: ink.axis,
        lonaxis: grid,
        lataxis: grid,
      },
      annotationdefaults: { arrowcolor: ink.text },
      shapedefaults: strong,
      sliderdefaults: { bgcolor: ink.faint, bordercolor: ink.axis, tickcolor: ink.axis },
      // The active button is always near white, and the others share its text colour.
      updatemenudefaults: { bgcolor: '#ffffff', font: { color: inkOn('#ffffff').text } },
    },
  };
}
