import type { Plugin } from '../../plugins/plugin';

export const tableauPlugin: Plugin = {
  name: 'tableau',
  reads: [{ name: 'Tableau preferences', extensions: ['.tps'] }],
  writes: { tableau: "palettes for Tableau's Preferences.tps" },
  async read(source, { report }) {
    if (!/\.tps$/i.test(source.path)) return undefined;
    const { readTableau } = await import('./read');
    return readTableau(source, report);
  },
  async write(set, context) {
    const { writeTableau } = await import('./write');
    return writeTableau(set, context);
  },
};
