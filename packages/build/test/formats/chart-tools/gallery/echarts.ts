// One option for each of ECharts' series and components. None names a colour.
const names = ['a', 'b', 'c'];
const data = [2, 5, 3];
const items = names.map((name, i) => ({ name, value: data[i] }));
const tree = [
  { name: 'd', children: items },
  { name: 'e', value: 4 },
];
const links = [
  { source: 'a', target: 'b', value: 1 },
  { source: 'a', target: 'c', value: 2 },
];
const label = { show: true };
const days = data.map((value, i) => [`2020-01-0${i + 1}`, value]);
const onAxes = (series, more) => ({
  xAxis: { data: names, name: 'x' },
  yAxis: { name: 'y' },
  series,
  ...more,
});
const bars = { type: 'bar', name: 'Bars', data };
const banded = {
  splitArea: { show: true },
  minorTick: { show: true },
  minorSplitLine: { show: true },
};

export const ECHARTS = {
  line: onAxes(
    { type: 'line', name: 'Line', data, label },
    { legend: {}, title: { text: 'Title', subtext: 'Subtitle' } },
  ),
  bar: onAxes(
    { ...bars, showBackground: true, label: { show: true, position: 'top' } },
    { yAxis: banded, grid: { show: true } },
  ),
  markers: onAxes({
    type: 'scatter',
    data,
    markLine: { data: [{ type: 'average' }] },
    markPoint: { data: [{ type: 'max' }] },
    markArea: { data: [[{ name: 'Area', yAxis: 0 }, { yAxis: 1 }]] },
  }),
  broken: onAxes(
    { ...bars, data: [2, 500, 3] },
    { yAxis: { breaks: [{ start: 9, end: 490, gap: '5%' }] } },
  ),
  boxplot: onAxes({ type: 'boxplot', data: [[1, 2, 3, 4, 5]] }),
  candlestick: onAxes({
    type: 'candlestick',
    data: [
      [2, 4, 1, 5],
      [4, 3, 2, 5],
      [3, 3, 2, 4],
    ],
  }),
  heatmap: onAxes(
    { type: 'heatmap', data: data.map((value, i) => [i, i, value]) },
    {
      yAxis: { data: names },
      visualMap: { min: 0, max: 9, calculable: true, range: [1, 7], itemHeight: 60 },
    },
  ),
  pieces: onAxes(bars, {
    visualMap: { type: 'piecewise', min: 0, max: 6, splitNumber: 2, selected: { 0: false } },
  }),
  pie: { series: { type: 'pie', data: items }, legend: { selected: { c: false }, selector: true } },
  'empty pie': { series: { type: 'pie', data: [] } },
  'long legend': { series: { type: 'pie', data: items }, legend: { type: 'scroll', width: 100 } },
  funnel: { series: { type: 'funnel', data: items } },
  gauge: {
    series: {
      type: 'gauge',
      data: [{ name: 'Speed', value: 40 }],
      anchor: { show: true },
      splitNumber: 4,
    },
  },
  radar: {
    radar: {
      indicator: names.map((name) => ({ name, max: 6 })),
      axisLabel: label,
      axisTick: label,
    },
    series: { type: 'radar', data: [data] },
  },
  polar: {
    polar: {},
    angleAxis: { data: names },
    radiusAxis: {},
    series: { type: 'line', data, coordinateSystem: 'polar' },
  },
  calendar: {
    calendar: { range: '2020-01' },
    visualMap: { show: false, min: 0, max: 6 },
    series: { type: 'heatmap', coordinateSystem: 'calendar', data: days },
  },
  matrix: {
    matrix: { x: { data: names }, y: { data: names } },
    series: { type: 'scatter', coordinateSystem: 'matrix', data: [['a', 'b', 1]] },
  },
  parallel: {
    parallelAxis: [{ dim: 0, name: 'one' }, { dim: 1 }],
    series: { type: 'parallel', data: [data] },
  },
  river: {
    singleAxis: { type: 'time', splitNumber: 2, left: 50, bottom: 40 },
    series: { type: 'themeRiver', data: days.map((day) => [...day, 'a']) },
  },
  tree: { series: { type: 'tree', data: [{ children: tree }], label: { position: 'top' } } },
  treemap: { series: { type: 'treemap', data: tree, upperLabel: label } },
  sunburst: { series: { type: 'sunburst', data: tree } },
  sankey: { series: { type: 'sankey', data: items, links } },
  graph: {
    series: {
      type: 'graph',
      layout: 'circular',
      data: items,
      links,
      label: { show: true, position: 'top' },
      edgeLabel: label,
    },
    thumbnail: {},
  },
  chord: { series: { type: 'chord', data: items, links } },
  map: { series: { type: 'map', map: 'island', label } },
  geo: { geo: { map: 'island', label } },
  zoom: onAxes(bars, {
    dataZoom: { start: 30, handleLabel: label },
    toolbox: { feature: { restore: {}, dataZoom: {} } },
  }),
  pointer: onAxes(bars, {
    xAxis: { data: names, axisPointer: { show: true, value: 'a', status: 'show', handle: label } },
  }),
  timeline: {
    timeline: { axisType: 'category', data: names, left: 10, right: 10 },
    options: [onAxes(bars)],
  },
};

const geometry = {
  type: 'Polygon',
  coordinates: [
    [
      [0, 0],
      [0, 9],
      [9, 9],
      [9, 0],
      [0, 0],
    ],
  ],
};
export const ISLAND = {
  type: 'FeatureCollection',
  features: [{ type: 'Feature', properties: { name: 'Island' }, geometry }],
};
