import { basename } from 'node:path';
import type { Plugin } from '../../plugin';

const SCRIPT = /\.[cm]?[jt]s$/i;
const CONFIG_KEY = /\b(?:theme|presets)["']?\s*[:,}]|tailwind/;

export const tailwindPlugin: Plugin = {
  name: 'tailwind',
  async read(source, context) {
    const name = basename(source.path);
    // A script is run to be read, so it must look like a config first.
    const isConfig = SCRIPT.test(name) && (/tailwind/i.test(name) || CONFIG_KEY.test(source.text));
    if (!isConfig && !/\.(?:p|post)?css$/i.test(name)) return undefined;
    return (await import('./read')).readTailwind(source, isConfig, context);
  },
};
