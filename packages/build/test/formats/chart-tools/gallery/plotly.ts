// One figure of each kind that Plotly draws as SVG. None names a colour.
const [x, y] = [
  [1, 2, 3],
  [2, 5, 3],
];
const labels = ['a', 'b', 'c'];
const z = [
  [1, 2, 3],
  [2, 6, 4],
  [3, 4, 9],
];
const errors = { error_x: { value: 10 }, error_y: { value: 20 } };
const tree = { labels: ['all', ...labels], parents: ['', 'all', 'all', 'a'] };
const prices = { x, open: [2, 4, 3], close: [4, 3, 5], low: [1, 2, 2], high: [5, 5, 6] };
const buttons = labels.map((label) => ({ label, method: 'skip' }));
const ticked = {
  ticks: 'outside',
  showline: true,
  minor: { showgrid: true, ticks: 'outside' },
  title: { text: 'Axis' },
};
const dimensions = [
  { label: 'one', values: x },
  { label: 'two', values: y },
];

export const PLOTLY = {
  scatter: [
    [{ x, y, text: labels, mode: 'lines+markers+text', textposition: 'top center', ...errors }],
    { showlegend: true, legend: { borderwidth: 1 }, xaxis: ticked, yaxis: ticked },
  ],
  bubbles: [
    [
      {
        x,
        y,
        mode: 'markers',
        ...errors,
        marker: { size: [10, 20, 30], color: y, showscale: true, colorbar: { ticks: 'outside' } },
      },
    ],
  ],
  bar: [
    [
      { type: 'bar', x, y, ...errors },
      { type: 'bar', x, y, text: y, textposition: 'outside' },
    ],
  ],
  histogram: [[{ type: 'histogram', x: [1, 1, 2, 3], error_y: { value: 20 } }]],
  box: [
    [
      { type: 'box', y: [1, 2, 3, 4, 20] },
      { type: 'violin', y, box: { visible: true } },
    ],
  ],
  pie: [
    [{ type: 'pie', labels, values: [50, 1, 1], textposition: 'outside', title: { text: 'Pie' } }],
  ],
  heatmap: [[{ type: 'heatmap', z }]],
  contour: [[{ type: 'contour', z, contours: { coloring: 'none', showlabels: true } }]],
  density: [[{ type: 'histogram2dcontour', x, y, contours: { coloring: 'none' } }]],
  table: [[{ type: 'table', header: { values: ['x', 'y'] }, cells: { values: [x, y] } }]],
  ternary: [[{ type: 'scatterternary', a: x, b: y, c: x }]],
  polar: [
    [
      { type: 'scatterpolar', r: y, theta: labels },
      { type: 'barpolar', r: [0, 1, 0], theta: labels },
    ],
  ],
  smith: [[{ type: 'scattersmith', real: x, imag: y }]],
  carpet: [
    [
      {
        type: 'carpet',
        a: x,
        b: x,
        x: [x, x, x],
        y: [x, [4, 5, 7], [7, 8, 9]],
        aaxis: { minorgridcount: 1, title: { text: 'a' } },
      },
    ],
  ],
  waterfall: [[{ type: 'waterfall', x, y: [3, -1, 2] }]],
  funnel: [[{ type: 'funnel', x: [5, 3, 1], y: labels, connector: { line: { width: 1 } } }]],
  funnelarea: [[{ type: 'funnelarea', values: y }]],
  candlestick: [[{ type: 'candlestick', ...prices }]],
  sankey: [
    [
      {
        type: 'sankey',
        node: { label: labels },
        link: { source: [0, 0], target: [1, 2], value: [1, 2] },
      },
    ],
  ],
  sunburst: [[{ type: 'sunburst', ...tree }]],
  treemap: [[{ type: 'treemap', ...tree }]],
  icicle: [[{ type: 'icicle', ...tree }]],
  gauge: [
    [
      {
        type: 'indicator',
        mode: 'gauge+number',
        value: 4,
        gauge: { axis: { range: [0, 9] }, threshold: { value: 7 } },
      },
    ],
  ],
  parcats: [[{ type: 'parcats', dimensions }]],
  map: [
    [{ type: 'scattergeo', lon: x, lat: y }],
    {
      geo: {
        fitbounds: false,
        showland: true,
        showlakes: true,
        showcountries: true,
        lonaxis: { showgrid: true },
        lataxis: { showgrid: true },
      },
    },
  ],
  choropleth: [[{ type: 'choropleth', locations: ['ISL'], z: [1] }]],
  notes: [
    [{ x, y }],
    {
      annotations: [{ x: 2, y: 4, text: 'Note' }],
      shapes: [
        { type: 'line', x0: 1, x1: 3, y0: 4, y1: 4 },
        { type: 'rect', x0: 1, x1: 2, y0: 1, y1: 2, label: { text: 'Box' } },
      ],
    },
  ],
  controls: [
    [{ x, y }],
    { updatemenus: [{ type: 'buttons', buttons }], sliders: [{ steps: buttons }] },
  ],
  dates: [
    [{ x: ['2020-01-01', '2020-06-01', '2021-01-01'], y }],
    {
      xaxis: { rangeslider: {}, rangeselector: { buttons: [{ step: 'month' }, { step: 'all' }] } },
    },
  ],
};

const square = (arc) => ({
  type: 'GeometryCollection',
  geometries: [{ type: 'Polygon', id: 'ISL', arcs: [[arc]], properties: { ct: [0, 0] } }],
});
const ring = (size) => [
  [-size, -size],
  [-size, size],
  [size, size],
  [size, -size],
  [-size, -size],
];

/** A world of one island with a lake, so that Plotly fetches none. */
export const WORLD = {
  type: 'Topology',
  arcs: [ring(60), ring(20)],
  objects: { land: square(0), coastlines: square(0), countries: square(0), lakes: square(1) },
};
