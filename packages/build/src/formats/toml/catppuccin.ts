import { adjustForContrast, contrastRatio } from '@huewright/colour';
import { FLAVOURS } from './catppuccin-colours';

export type Flavour = (typeof FLAVOURS)[keyof typeof FLAVOURS];
type Name = keyof Flavour['colours'];

const TEXT = 4.5;
const GRAPHIC = 3;

const table = (name: string, values: Record<string, string>): string =>
  [`[${name}]`, ...Object.entries(values).map(([key, value]) => `${key} = "${value}"`)].join('\n');

/** A flavour as a TOML palette. The raw colours are Catppuccin's, and the other two layers are ours. */
export function catppuccinPalette({ name, variant, colours }: Flavour): string {
  /** Some of Latte's accents are too pale to read, so a role takes a darker shade of those. */
  function legible(colour: Name, background: Name, ratio: number): string {
    const [top, under] = [colours[colour], colours[background]];
    if (contrastRatio(top, under) >= ratio) return colour;
    return adjustForContrast(top, under, ratio) ?? colour;
  }

  const about = {
    name: `Catppuccin ${name}`,
    variant,
    description: 'The colours of Catppuccin, with roles by Huewright.',
    author: 'Catppuccin',
    license: 'MIT',
    homepage: 'https://catppuccin.com',
  };
  const roles = {
    'text-primary': 'text',
    'text-secondary': 'subtext1',
    'text-muted': 'overlay2',
    'bg-primary': 'base',
    'bg-secondary': 'mantle',
    'bg-surface': 'mantle',
    'bg-elevated': 'surface0',
    accent: 'mauve',
    'accent-hover': legible('lavender', 'base', TEXT),
    link: legible('blue', 'base', TEXT),
    'link-hover': legible('sapphire', 'base', TEXT),
    'link-visited': 'mauve',
    success: legible('green', 'base', GRAPHIC),
    warning: legible('yellow', 'base', GRAPHIC),
    error: 'red',
    info: 'teal',
    border: 'surface2',
    'border-focus': 'accent',
  };
  const components = {
    'code-bg': 'mantle',
    'code-text': 'text-primary',
    'code-comment': 'text-muted',
    'code-keyword': legible('mauve', 'mantle', TEXT),
    'code-string': legible('green', 'mantle', TEXT),
    'code-number': legible('peach', 'mantle', TEXT),
    'code-function': legible('blue', 'mantle', TEXT),
    'code-type': legible('yellow', 'mantle', TEXT),
    'code-operator': 'text-secondary',
    'admonition-note-bg': 'bg-surface',
    'admonition-note-border': 'link',
    'admonition-tip-bg': 'bg-surface',
    'admonition-tip-border': 'success',
    'admonition-warn-bg': 'bg-surface',
    'admonition-warn-border': 'warning',
    'admonition-error-bg': 'bg-surface',
    'admonition-error-border': 'error',
    'button-primary-bg': 'accent',
    'button-primary-text': 'bg-primary',
    'button-secondary-bg': 'bg-elevated',
    'button-secondary-text': 'text-primary',
    'nav-bg': 'bg-secondary',
    'nav-text': 'text-secondary',
    'nav-active': 'accent',
    'card-bg': 'bg-surface',
    'card-border': 'border',
    'card-shadow': 'crust',
  };
  return [
    table('palette', about),
    table('palette.colors', colours),
    table('palette.semantic', roles),
    table('palette.components', components),
  ].join('\n\n');
}
