import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import type { ChartMode } from '../shared/charts/chart-modes';
import { defaultColours } from '../shared/charts/defaults';
import { writeJsonPerMode } from '../shared/charts/json-per-mode';

function toConfig(mode: ChartMode): object {
  const { page, ink } = mode;
  const { categorical, sequential, diverging } = defaultColours(mode);
  const single = categorical?.[0];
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
    mark: single && { color: single },
    text: { color: ink.text },
    rule: { color: ink.text },
    title: { color: ink.text, subtitleColor: ink.label },
    axis: { domainColor: ink.axis, tickColor: ink.axis, gridColor: ink.grid },
    view: { stroke: ink.grid },
    // These reach the text of axes, legends and facet headers alike.
    style: { 'guide-label': { fill: ink.label }, 'guide-title': { fill: ink.text } },
  };
}

export const writeVega = (set: TokenSet, context: WriteContext): OutputFile[] =>
  writeJsonPerMode(set, context, toConfig);
