import type { Plugin } from '../../plugins/plugin';

export const matplotlibPlugin: Plugin = {
  name: 'matplotlib',
  writes: { matplotlib: 'a style sheet for each mode, and a Python module of colour maps' },
  async write(set, context) {
    const { writeMatplotlib } = await import('./write');
    return writeMatplotlib(set, context);
  },
};
