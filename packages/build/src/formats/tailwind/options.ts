import { parseList, type OptionDeclarations } from '../../plugins/option';

export interface TailwindOptions {
  /** The Tailwind shades to read: all (the default), one a colour (`false`), a list, or labels by shade. */
  shades?: boolean | readonly (string | number)[] | Readonly<Record<string, string>>;
  /** The part of a Tailwind theme to read, with dots. Default: `colors`. */
  themePath?: string;
  /** Whether Tailwind's own colours are read, where the theme keeps them. Default: true. */
  tailwindDefaults?: boolean;
}

function parseShades(text: string): NonNullable<TailwindOptions['shades']> {
  if (text === 'all' || text === 'main') return text === 'all';
  const shades = parseList(text);
  if (!text.includes('=')) return shades;
  return Object.fromEntries(
    shades.map((item) => item.split('=')).map(([shade, label = '']) => [shade, label]),
  );
}

export const options: OptionDeclarations<TailwindOptions> = {
  shades: {
    type: 'list',
    flag: '--shades <shades>',
    help: 'the Tailwind shades to read: all, main, 100,500 or 100=Light,500=',
    parse: parseShades,
    // The reader judges it, since it takes several forms.
    validate: () => undefined,
  },
  themePath: {
    type: 'text',
    flag: '--theme-path <path>',
    help: 'the part of a Tailwind theme to read (default: colors)',
  },
  tailwindDefaults: {
    type: 'boolean',
    flag: '--skip-tailwind-defaults',
    sets: false,
    help: "leave out Tailwind's own colours",
  },
};
