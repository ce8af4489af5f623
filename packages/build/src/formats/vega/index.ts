import type { Plugin } from '../../plugins/plugin';

export const vegaPlugin: Plugin = {
  name: 'vega',
  writes: { vega: 'a Vega and Vega-Lite config for each mode' },
  async write(set, context) {
    const { writeVega } = await import('./write');
    return writeVega(set, context);
  },
};
