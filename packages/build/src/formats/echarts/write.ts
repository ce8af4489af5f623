import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import type { ChartMode } from '../shared/charts/chart-modes';
import { defaultColours } from '../shared/charts/defaults';
import { writeJsonPerMode } from '../shared/charts/json-per-mode';

const AXES = ['categoryAxis', 'valueAxis', 'logAxis', 'timeAxis'];

function toTheme(mode: ChartMode): object {
  const { page, ink } = mode;
  const { categorical, sequential } = defaultColours(mode);
  const labels = { textStyle: { color: ink.label } };
  const axis = {
    axisLine: { lineStyle: { color: ink.axis } },
    axisTick: { lineStyle: { color: ink.axis } },
    axisLabel: { color: ink.label },
    nameTextStyle: { color: ink.text },
    splitLine: { lineStyle: { color: ink.grid } },
  };
  return {
    color: categorical,
    // What a visualMap takes when it names no colours.
    gradientColor: sequential,
    backgroundColor: page,
    textStyle: { color: ink.text },
    title: { textStyle: { color: ink.text }, subtextStyle: { color: ink.label } },
    legend: labels,
    visualMap: labels,
    tooltip: { backgroundColor: page, borderColor: ink.axis, textStyle: { color: ink.text } },
    ...Object.fromEntries(AXES.map((name) => [name, axis])),
  };
}

export const writeECharts = (set: TokenSet, context: WriteContext): OutputFile[] =>
  writeJsonPerMode(set, context, toTheme);
