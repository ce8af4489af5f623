import type { Plugin } from '../../plugins/plugin';
import { options } from './options';
import { warnOfTextSizes } from './text-sizes';

const WRITERS = {
  css: ['toCss', 'css'],
  scss: ['toScss', 'scss'],
  tailwind: ['toTailwind', 'tailwind.css'],
  tailwind3: ['toTailwind3', 'tailwind.cjs'],
} as const;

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
  async write(set, { format, stem, options, report }) {
    const [writer, extension] = WRITERS[format as keyof typeof WRITERS];
    const css = await import('@huewright/css');
    const contents = css[writer](set, options);
    if (format === 'tailwind') warnOfTextSizes(contents, report);
    return [{ name: `${stem}.${extension}`, contents }];
  },
};
