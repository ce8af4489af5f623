import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

const THEME_FILE = 'theme.json';

export const wordpressPlugin: Plugin = {
  name: 'wordpress',
  writes: {
    wordpress: 'a palette for the WordPress editor',
    'theme-json': "that palette inside a WordPress theme's theme.json",
  },
  options,
  browserColours: true,
  async write(set, { format, stem, options, existing }) {
    const palette = (await import('./palette')).toEditorPalette(set, options);
    if (format === 'wordpress') {
      const contents = `${JSON.stringify(palette, null, options.minify ? 0 : 2)}\n`;
      return [{ name: `${stem}.wordpress.json`, contents }];
    }
    const { withPalette } = await import('./theme-json');
    return [{ name: THEME_FILE, contents: withPalette(existing(THEME_FILE), palette) }];
  },
};
