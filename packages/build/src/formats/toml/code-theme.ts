export type Variant = 'light' | 'dark';

/** Chroma styles. Where a family has several of one variant, its usual one stands first. */
const THEMES: Record<Variant, string[]> = {
  light: [
    'github',
    'catppuccin-latte',
    'gruvbox-light',
    'modus-operandi',
    'paraiso-light',
    'rose-pine-dawn',
    'solarized-light',
    'tokyonight-day',
    'xcode',
  ],
  dark: [
    'github-dark',
    'aura-theme-dark',
    'base16-snazzy',
    'catppuccin-mocha',
    'catppuccin-frappe',
    'catppuccin-macchiato',
    'doom-one',
    'dracula',
    'evergarden',
    'gruvbox',
    'modus-vivendi',
    'monokai',
    'nord',
    'onedark',
    'paraiso-dark',
    'rose-pine',
    'rose-pine-moon',
    'solarized-dark',
    'tokyonight-night',
    'tokyonight-moon',
    'tokyonight-storm',
    'witchhazel',
    'xcode-dark',
  ],
};

const FAMILIES = [
  'aura',
  'catppuccin',
  'gruvbox',
  'modus',
  'paraiso',
  'rosepine',
  'solarized',
  'tokyonight',
  'xcode',
];

/** Palettes that have no style of their own, and the one that is nearest in look. */
const COUSINS = new Map([['everforest', 'evergarden']]);

const squash = (theme: string): string => theme.replaceAll('-', '');

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [];

/** The code-highlighting theme of the same name or family as a palette, else its variant's default. */
export function codeThemeFor(name: string, variant: Variant): string {
  const themes = THEMES[variant];
  const words = wordsOf(name)
    .slice(0, 4)
    .map((word) => COUSINS.get(word) ?? word);
  for (let count = words.length; count > 0; count--) {
    const start = words.slice(0, count).join('');
    const match =
      themes.find((theme) => squash(theme) === start) ??
      themes.find((theme) => FAMILIES.includes(start) && squash(theme).startsWith(start));
    if (match) return match;
  }
  return themes[0]!;
}
