import { basename } from 'node:path';
import type { Plugin } from '../../plugin';

declare module '../../plugin' {
  interface FormatOptions {
    /** The Tailwind shades to read: all (the default), one a colour (`false`), a list, or labels by shade. */
    shades?: boolean | readonly (string | number)[] | Readonly<Record<string, string>>;
    /** The part of a Tailwind theme to read, with dots. Default: `colors`. */
    themePath?: string;
    /** Whether Tailwind's own colours are read, where the theme keeps them. Default: true. */
    tailwindDefaults?: boolean;
  }
}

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
