import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

export const tomlPlugin: Plugin = {
  name: 'toml',
  reads: [{ name: 'a TOML palette', extensions: ['.toml'] }],
  options,
  async find(name, context) {
    const { findPalette } = await import('./discover');
    return findPalette(name, context);
  },
  async read(source, { report }) {
    if (!/\.toml$/i.test(source.path)) return undefined;
    const { readPalette } = await import('./read');
    return readPalette(source, report);
  },
};
