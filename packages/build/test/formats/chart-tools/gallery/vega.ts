// Vega-Lite's marks and guides, and Vega's own defaults. None names a colour.
const values = [1, 2, 3, 4, 5, 6, 7, 30].map((y, x) => ({ x, y, key: 'ab'[x % 2] }));
const [x, y] = ['x', 'y'].map((field) => ({ field, type: 'quantitative' }));
const key = { field: 'key', type: 'nominal' };
const chart = (mark, encoding = { x, y }, more = {}) => ({
  data: { values },
  width: 170,
  height: 140,
  mark,
  encoding,
  ...more,
});
const MARKS = ['point', 'circle', 'square', 'tick', 'line', 'area', 'bar', 'trail', 'rule'];
const island = {
  type: 'Polygon',
  coordinates: [
    [
      [0, 0],
      [0, 9],
      [9, 9],
      [0, 0],
    ],
  ],
};

export const VEGA_LITE = {
  ...Object.fromEntries(MARKS.map((mark) => [mark, chart(mark)])),
  text: chart('text', { x, y, text: key }, { title: { text: 'Title', subtitle: 'Subtitle' } }),
  size: chart('point', { x, y, size: y }),
  'size and colour': chart('circle', { x, y, size: y, color: key }),
  'hollow size and colour': chart('point', { x, y, size: y, color: key }),
  shape: chart('point', { x, y, shape: key, color: y }),
  opacity: chart('bar', { x, y, opacity: y, color: key }),
  dashes: chart('line', { x, y, strokeDash: key, color: key }),
  'other dashes': chart('line', { x, y, strokeDash: { field: 'key' }, color: { datum: 'all' } }),
  widths: chart('rule', { x, y, strokeWidth: y, color: key }),
  heatmap: chart('rect', { x: { field: 'x' }, y: key, color: y }),
  arc: chart('arc', { theta: y, color: key }),
  boxplot: chart('boxplot', { y }),
  'boxplot with ticks': chart({ type: 'boxplot', ticks: true }, { x: key, y, color: key }),
  errorbar: chart({ type: 'errorbar', ticks: true }, { x: key, y }),
  errorband: chart({ type: 'errorband', borders: true }, { x: key, y }),
  facets: chart('bar', { x, y, column: key }, { width: 80 }),
  brush: chart(
    'point',
    { x, y },
    { params: [{ name: 'brush', select: 'interval', value: { x: [1, 4], y: [5, 20] } }] },
  ),
  map: chart('geoshape', {}, { data: { values: [island] } }),
  graticule: chart('geoshape', {}, { data: { graticule: { step: [60, 60] } } }),
};

const at = (type, i) => ({
  type,
  encode: {
    enter: {
      x: { value: i * 30 },
      y: { value: 20 },
      x2: { value: i * 30 + 20 },
      y2: { value: 40 },
      text: { value: 'Text' },
      path: { value: 'M0 0L20 20' },
    },
  },
});

export const VEGA = {
  'plain Vega': {
    width: 170,
    height: 140,
    scales: [{ name: 'size', domain: [0, 9], range: [0, 300] }],
    legends: [{ size: 'size', title: 'Size' }],
    marks: ['rect', 'symbol', 'rule', 'text', 'path'].map(at),
  },
};
