import type { Plugin } from '../../plugins/plugin';

export const sassPlugin: Plugin = {
  name: 'sass',
  async read(source, context) {
    if (!/\.s[ac]ss$/i.test(source.path)) return undefined;
    return (await import('./read')).readSass(source, context);
  },
};
