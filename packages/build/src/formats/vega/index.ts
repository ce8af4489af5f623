import { themePlugin } from '../shared/charts/theme-plugin';

export const vegaPlugin = themePlugin(
  'vega',
  'a Vega and Vega-Lite config',
  () => import('./theme'),
);
