import { basename } from 'node:path';
import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

const SCRIPT = /\.[cm]?[jt]s$/i;
const CONFIG_KEY = /\b(?:theme|presets)["']?\s*[:,}]|tailwind/;

export const tailwindPlugin: Plugin = {
  name: 'tailwind',
  reads: [{ name: 'a Tailwind config', extensions: ['.js', '.ts'] }],
  options,
  async read(source, context) {
    const name = basename(source.path);
    const { shades, themePath } = context.options;
    // A script is run to be read, so it must look like a config first, or be given as one.
    const isAskedFor = shades !== undefined || themePath !== undefined;
    const isConfig =
      SCRIPT.test(name) && (isAskedFor || /tailwind/i.test(name) || CONFIG_KEY.test(source.text));
    return isConfig ? (await import('./config')).readTailwindConfig(source, context) : undefined;
  },
};
