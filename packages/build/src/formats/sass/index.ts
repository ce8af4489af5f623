import type { Plugin } from '../../plugin';

declare module '../../plugin' {
  interface FormatOptions {
    /** The Sass variables to read, with or without `$`. Default: `$colors`, else every colour. */
    variables?: readonly string[];
    /** Sass files to read after the input. Each sees the variables of those before it. */
    sassFiles?: readonly string[];
  }
}

export const sassPlugin: Plugin = {
  name: 'sass',
  async read(source, context) {
    if (!/\.s[ac]ss$/i.test(source.path)) return undefined;
    return (await import('./read')).readSass(source, context);
  },
};
