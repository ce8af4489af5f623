import type { Plugin } from '../../plugins/plugin';

const WRITERS = {
  css: ['toCss', 'css'],
  scss: ['toScss', 'scss'],
  tailwind: ['toTailwind', 'tailwind.css'],
  tailwind3: ['toTailwind3', 'tailwind.cjs'],
} as const;

export const stylesheetsPlugin: Plugin = {
  name: 'stylesheets',
  formats: ['css', 'scss', 'tailwind', 'tailwind3'],
  async write(set, { format, stem, options }) {
    const [writer, extension] = WRITERS[format as keyof typeof WRITERS];
    const css = await import('@huewright/css');
    return [{ name: `${stem}.${extension}`, contents: css[writer](set, options) }];
  },
};
