import type { Plugin } from '../../plugins/plugin';

const SCHEME = 'built-in:';

/** Finds the built-in chart palettes by name. They have no file, so the "text" is the name alone. */
export const builtInPalettesPlugin: Plugin = {
  name: 'built-in-palettes',
  async find(name, context) {
    const slug = (await import('./find')).findChartPalette(name, context);
    return slug === undefined ? undefined : { path: SCHEME + slug, text: slug };
  },
  async read({ path, text }) {
    if (!path.startsWith(SCHEME)) return undefined;
    return (await import('../../sets/chart-palettes')).chartPaletteSets().get(text);
  },
};
