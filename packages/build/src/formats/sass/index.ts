import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

export const sassPlugin: Plugin = {
  name: 'sass',
  reads: [{ name: 'Sass', extensions: ['.scss', '.sass'] }],
  options,
  async read(source, context) {
    if (!/\.s[ac]ss$/i.test(source.path)) return undefined;
    return (await import('./read')).readSass(source, context);
  },
};
