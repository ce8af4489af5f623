import type { Plugin } from '../../plugins/plugin';

export const echartsPlugin: Plugin = {
  name: 'echarts',
  writes: { echarts: 'an ECharts theme for each mode' },
  async write(set, context) {
    const { writeECharts } = await import('./write');
    return writeECharts(set, context);
  },
};
