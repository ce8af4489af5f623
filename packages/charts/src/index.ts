export { getMode, onModeChange } from './canvas/mode';
export { resolveColours } from './canvas/resolve-colours';
export { toECharts, type EChartsColours, type EChartsTarget } from './echarts';
export { toMapLibre, type MapLibreColour } from './maplibre/to-maplibre';
export { toPlot, type PlotColour } from './plot';
export type { PlotlyColours } from './plotly/colour-axis';
export { toPlotly } from './plotly/to-plotly';
export { toVegaLite, type VegaLiteColours } from './vega-lite/to-vega-lite';
