// The palettes that need no file: our own two, and Catppuccin's four flavours.
import { adjustForContrast, contrastRatio } from '@huewright/colour';
import { BACKGROUNDS } from '@huewright/tokens';
import { FLAVOURS } from './catppuccin-colours';
import type { Variant } from './code-theme';

/** Each as [light, dark]. Greys are numbered away from the page, so both variants share their roles. */
const COLOURS: Record<string, [string, string]> = {
  'grey-0': [BACKGROUNDS.light, BACKGROUNDS.dark],
  'grey-1': ['#f7f8fa', '#1b1c1f'],
  'grey-2': ['#eff1f4', '#232529'],
  'grey-3': ['#e2e5ea', '#2f3237'],
  'grey-4': ['#c5cad3', '#474b53'],
  'grey-5': ['#636a76', '#979da8'],
  'grey-6': ['#464c57', '#bcc1ca'],
  'grey-7': ['#16191e', '#eff1f4'],
  blue: ['#0a4fb8', '#7db3ff'],
  'blue-strong': ['#063886', '#aed0ff'],
  'blue-wash': ['#ebf2fe', '#16233a'],
  green: ['#12703f', '#5fce8c'],
  'green-wash': ['#e8f6ed', '#14291d'],
  amber: ['#8f5600', '#f0b44c'],
  'amber-wash': ['#fdf3df', '#2f2410'],
  red: ['#bb2330', '#ff8a87'],
  'red-wash': ['#fdeded', '#351a1b'],
  purple: ['#6f35b0', '#c6a2f7'],
  teal: ['#006c78', '#56c9d4'],
  shadow: ['#16191e26', '#00000080'],
};

type Flavour = (typeof FLAVOURS)[keyof typeof FLAVOURS];

/** The contrast that a role must keep with one of Catppuccin's backgrounds. */
type Need = { on: 'base' | 'mantle'; ratio: number };
const TEXT: Need = { on: 'base', ratio: 4.5 };
const GRAPHIC: Need = { on: 'base', ratio: 3 };
const CODE: Need = { on: 'mantle', ratio: 4.5 };

/** What a role refers to, in our palettes and in Catppuccin's. */
type Role = [ours: string, catppuccin: string, need?: Need];

const SEMANTIC: Record<string, Role> = {
  'text-primary': ['grey-7', 'text'],
  'text-secondary': ['grey-6', 'subtext1'],
  'text-muted': ['grey-5', 'overlay2'],
  'bg-primary': ['grey-0', 'base'],
  'bg-secondary': ['grey-1', 'mantle'],
  'bg-surface': ['grey-1', 'mantle'],
  'bg-elevated': ['grey-2', 'surface0'],
  accent: ['blue', 'mauve'],
  'accent-hover': ['blue-strong', 'lavender', TEXT],
  link: ['accent', 'blue', TEXT],
  'link-hover': ['accent-hover', 'sapphire', TEXT],
  'link-visited': ['purple', 'mauve'],
  success: ['green', 'green', GRAPHIC],
  warning: ['amber', 'yellow', GRAPHIC],
  error: ['red', 'red'],
  info: ['teal', 'teal'],
  border: ['grey-4', 'surface2'],
  'border-focus': ['accent', 'accent'],
};

const COMPONENTS: Record<string, Role> = {
  'code-bg': ['bg-elevated', 'mantle'],
  'code-text': ['text-primary', 'text-primary'],
  'code-comment': ['text-muted', 'text-muted'],
  'code-keyword': ['purple', 'mauve', CODE],
  'code-string': ['green', 'green', CODE],
  'code-number': ['amber', 'peach', CODE],
  'code-function': ['blue', 'blue', CODE],
  'code-type': ['teal', 'yellow', CODE],
  'code-operator': ['text-secondary', 'text-secondary'],
  'admonition-note-bg': ['blue-wash', 'bg-surface'],
  'admonition-note-border': ['accent', 'link'],
  'admonition-tip-bg': ['green-wash', 'bg-surface'],
  'admonition-tip-border': ['success', 'success'],
  'admonition-warn-bg': ['amber-wash', 'bg-surface'],
  'admonition-warn-border': ['warning', 'warning'],
  'admonition-error-bg': ['red-wash', 'bg-surface'],
  'admonition-error-border': ['error', 'error'],
  'button-primary-bg': ['accent', 'accent'],
  'button-primary-text': ['bg-primary', 'bg-primary'],
  'button-secondary-bg': ['grey-3', 'bg-elevated'],
  'button-secondary-text': ['text-primary', 'text-primary'],
  'nav-bg': ['bg-secondary', 'bg-secondary'],
  'nav-text': ['text-secondary', 'text-secondary'],
  'nav-active': ['accent', 'accent'],
  'card-bg': ['bg-surface', 'bg-surface'],
  'card-border': ['border', 'border'],
  'card-shadow': ['shadow', 'crust'],
};

function table<Value>(
  name: string,
  values: Record<string, Value>,
  spell: (value: Value) => string = String,
): string {
  const lines = Object.entries(values).map(([key, value]) => `${key} = "${spell(value)}"`);
  return [`[${name}]`, ...lines].join('\n');
}

const roleTables = (spell: (role: Role) => string): string[] => [
  table('palette.semantic', SEMANTIC, spell),
  table('palette.components', COMPONENTS, spell),
];

function ownPalette(variant: Variant): string {
  const about = {
    name: `Huewright ${variant}`,
    variant,
    description: `A ${variant} interface on the page colour of the chart palettes.`,
    author: 'Huewright contributors',
    license: 'MIT',
  };
  const colours = table('palette.colors', COLOURS, (pair) => pair[variant === 'light' ? 0 : 1]);
  return [table('palette', about), colours, ...roleTables(([ours]) => ours)].join('\n\n');
}

/** The raw colours are Catppuccin's, and the other two layers are ours. */
function catppuccinPalette({ name, variant, colours }: Flavour): string {
  /** Some of Latte's accents are too pale to read, so a role takes a darker shade of those. */
  function legible([, colour, need]: Role): string {
    if (!need) return colour;
    const [top, under] = [colours[colour as keyof typeof colours], colours[need.on]];
    if (contrastRatio(top, under) >= need.ratio) return colour;
    return adjustForContrast(top, under, need.ratio) ?? colour;
  }

  const about = {
    name: `Catppuccin ${name}`,
    variant,
    description: 'The colours of Catppuccin, with roles by Huewright.',
    author: 'Catppuccin',
    license: 'MIT',
    homepage: 'https://catppuccin.com',
  };
  return [table('palette', about), table('palette.colors', colours), ...roleTables(legible)].join(
    '\n\n',
  );
}

/** Each palette's name, and what makes its TOML. */
export const BUILT_IN = new Map([
  ['huewright-light', () => ownPalette('light')],
  ['huewright-dark', () => ownPalette('dark')],
]);
for (const [id, flavour] of Object.entries(FLAVOURS))
  BUILT_IN.set(`catppuccin-${id}`, () => catppuccinPalette(flavour));
