import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

export const stylesheetsPlugin: Plugin = {
  name: 'stylesheets',
  writes: {
    css: 'CSS variables',
    scss: 'Sass variables and maps',
    tailwind: 'a Tailwind 4 theme',
    tailwind3: 'a Tailwind 3 preset',
  },
  options,
  browserColours: true,
  async write(set, context) {
    const { writeStylesheet } = await import('./write');
    return [await writeStylesheet(set, context)];
  },
};
