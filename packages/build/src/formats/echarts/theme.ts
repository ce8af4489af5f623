import type { ChartMode } from '../shared/charts/chart-modes';

const AXES = ['categoryAxis', 'valueAxis', 'logAxis', 'timeAxis'];
const SELECTABLE = ['bar', 'pictorialBar', 'scatter', 'heatmap', 'sankey'];

const line = (color: unknown): object => ({ lineStyle: { color } });
const border = (borderColor: string): object => ({ itemStyle: { borderColor } });
const forEach = (names: string[], settings: object): object =>
  Object.fromEntries(names.map((name) => [name, settings]));

export function toTheme({ page, ink, defaults }: ChartMode): object {
  const [text, label] = [{ color: ink.text }, { color: ink.label }];
  const scale = { axisTick: line(ink.axis), axisLabel: label };
  const axis = {
    ...scale,
    axisLine: line(ink.axis),
    nameTextStyle: text,
    splitLine: line(ink.grid),
    minorSplitLine: line(ink.wash),
    splitArea: { areaStyle: { color: [ink.wash, 'transparent'] } },
    breakArea: { itemStyle: { color: page, borderColor: ink.axis } },
  };
  const key = { textStyle: label, inactiveColor: ink.faint };
  const selected = { select: border(ink.text) };
  const headings = { label, ...border(ink.faint), dividerLineStyle: { color: ink.axis } };
  return {
    color: defaults.categorical,
    // What a visualMap takes when it names no colours.
    gradientColor: defaults.sequential,
    backgroundColor: page,
    textStyle: text,
    title: { textStyle: text, subtextStyle: label },
    legend: {
      ...key,
      inactiveBorderColor: ink.faint,
      pageIconInactiveColor: ink.faint,
      pageTextStyle: label,
      selectorLabel: label,
    },
    visualMap: key,
    tooltip: { backgroundColor: page, borderColor: ink.axis, textStyle: text },
    toolbox: { emphasis: { iconStyle: { borderColor: ink.text } } },
    dataZoom: { textStyle: label, borderColor: ink.faint },
    brush: { defaultOutOfBrushColor: ink.faint, brushStyle: { color: ink.veil } },
    timeline: {
      label,
      ...line(ink.faint),
      itemStyle: { color: ink.axis },
      emphasis: { label: text },
    },

    ...forEach(AXES, axis),
    grid: { borderColor: ink.faint },
    radar: { ...axis, axisLine: line(ink.faint), axisName: label },
    calendar: {
      ...forEach(['dayLabel', 'monthLabel', 'yearLabel'], label),
      itemStyle: { color: page, borderColor: ink.grid },
      splitLine: line(ink.axis),
    },
    matrix: {
      x: headings,
      y: headings,
      body: border(ink.faint),
      backgroundStyle: { borderColor: ink.axis },
    },
    geo: { label, itemStyle: { color: ink.wash, borderColor: ink.axis } },

    ...forEach(SELECTABLE, selected),
    map: { label, itemStyle: { areaColor: ink.wash, borderColor: ink.axis } },
    gauge: {
      ...scale,
      axisLine: line([[1, ink.grid]]),
      splitLine: line(ink.axis),
      title: label,
      detail: text,
    },
    boxplot: { itemStyle: { color: page } },
    pie: { emptyCircleStyle: { color: ink.grid } },
    funnel: { ...selected, ...border(page) },
    sunburst: border(page),
    tree: line(ink.faint),
    graph: { ...selected, edgeLabel: { ...label, opacity: 1 } },
    treemap: {
      ...border(page),
      // In place of white, ECharts then picks a colour that shows on each tile.
      label: { color: null },
      breadcrumb: {
        itemStyle: { color: ink.grid, textStyle: text },
        emphasis: { itemStyle: { color: ink.faint } },
      },
    },
  };
}
