import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

export const cssPlugin: Plugin = {
  name: 'css-variables',
  reads: [{ name: 'CSS variables or a Tailwind 4 theme', extensions: ['.css'] }],
  options,
  async read(source, context) {
    if (!/\.(?:p|post)?css$/i.test(source.path)) return undefined;
    return (await import('./read')).readCss(source, context);
  },
};
