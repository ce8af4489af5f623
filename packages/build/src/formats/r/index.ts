import type { Plugin } from '../../plugins/plugin';

export const rPlugin: Plugin = {
  name: 'r',
  writes: { r: 'palettes and ggplot2 scales in one R file' },
  async write(set, context) {
    const { writeR } = await import('./write');
    return writeR(set, context);
  },
};
