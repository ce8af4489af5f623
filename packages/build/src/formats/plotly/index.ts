import type { Plugin } from '../../plugins/plugin';

export const plotlyPlugin: Plugin = {
  name: 'plotly',
  writes: { plotly: 'a Plotly template for each mode' },
  async write(set, context) {
    const { writePlotly } = await import('./write');
    return writePlotly(set, context);
  },
};
