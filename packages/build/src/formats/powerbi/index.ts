import type { Plugin } from '../../plugins/plugin';

export const powerBiPlugin: Plugin = {
  name: 'powerbi',
  writes: { powerbi: 'a Power BI report theme for each mode' },
  async write(set, context) {
    const { writePowerBi } = await import('./write');
    return writePowerBi(set, context);
  },
};
