import { themePlugin } from '../shared/charts/theme-plugin';

export const echartsPlugin = themePlugin('echarts', 'an ECharts theme', () => import('./theme'));
