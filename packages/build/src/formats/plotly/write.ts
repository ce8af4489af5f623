import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import type { ChartMode } from '../shared/charts/chart-modes';
import { defaultColours } from '../shared/charts/defaults';
import { writeJsonPerMode } from '../shared/charts/json-per-mode';

// These keep a colour scale of their own unless they are told to take the template's.
const SCALED_TRACES = ['heatmap', 'contour', 'histogram2d', 'histogram2dcontour', 'surface'];

const toColourScale = (stops?: string[]): [number, string][] | undefined =>
  stops?.map((colour, i) => [i / (stops.length - 1), colour]);

function toTemplate(mode: ChartMode): object {
  const { page, ink } = mode;
  const { categorical, sequential, diverging } = defaultColours(mode);
  const axis = { gridcolor: ink.grid, linecolor: ink.axis, zerolinecolor: ink.axis };
  const scaled = sequential && [{ colorscale: toColourScale(sequential) }];
  return {
    data: Object.fromEntries(SCALED_TRACES.map((trace) => [trace, scaled])),
    layout: {
      colorway: categorical,
      colorscale: {
        sequential: toColourScale(sequential),
        // For values that are all negative, where the least is the furthest from zero.
        sequentialminus: toColourScale(sequential && [...sequential].reverse()),
        diverging: toColourScale(diverging),
      },
      paper_bgcolor: page,
      plot_bgcolor: page,
      font: { color: ink.text },
      xaxis: axis,
      yaxis: axis,
      geo: { bgcolor: page },
      polar: { bgcolor: page },
    },
  };
}

export const writePlotly = (set: TokenSet, context: WriteContext): OutputFile[] =>
  writeJsonPerMode(set, context, toTemplate);
