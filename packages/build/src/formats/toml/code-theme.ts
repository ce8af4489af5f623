export type Variant = 'light' | 'dark';

/** The styles of Chroma, the highlighter of markata-go and Hugo. The usual one of a variant is first. */
type Family = Partial<Record<Variant, string[]>>;

const EVERGARDEN: Family = { dark: ['evergarden'] };

/** By their names without spaces. Such a name marks a palette wherever it stands: "Base16 Gruvbox Hard". */
const FAMILIES = new Map<string, Family>([
  ['aura', { dark: ['aura-theme-dark', 'aura-theme-dark-soft'] }],
  [
    'catppuccin',
    {
      light: ['catppuccin-latte'],
      dark: ['catppuccin-mocha', 'catppuccin-frappe', 'catppuccin-macchiato'],
    },
  ],
  ['darcula', { dark: ['darcula'] }],
  ['doomone', { dark: ['doom-one'] }],
  ['dracula', { dark: ['dracula'] }],
  // Everforest has no style of its own, and Evergarden is the nearest in look.
  ['everforest', EVERGARDEN],
  ['evergarden', EVERGARDEN],
  ['github', { light: ['github'], dark: ['github-dark'] }],
  ['gruvbox', { light: ['gruvbox-light'], dark: ['gruvbox'] }],
  ['kanagawa', { light: ['kanagawa-lotus'], dark: ['kanagawa-wave', 'kanagawa-dragon'] }],
  ['modus', { light: ['modus-operandi'], dark: ['modus-vivendi'] }],
  ['monokai', { light: ['monokailight'], dark: ['monokai'] }],
  ['nord', { dark: ['nord'] }],
  ['onedark', { dark: ['onedark'] }],
  ['paraiso', { light: ['paraiso-light'], dark: ['paraiso-dark'] }],
  ['rosepine', { light: ['rose-pine-dawn'], dark: ['rose-pine', 'rose-pine-moon'] }],
  ['snazzy', { dark: ['base16-snazzy'] }],
  ['solarized', { light: ['solarized-light'], dark: ['solarized-dark'] }],
  [
    'tokyonight',
    {
      light: ['tokyonight-day'],
      dark: ['tokyonight-night', 'tokyonight-moon', 'tokyonight-storm'],
    },
  ],
  ['visualstudio', { light: ['vs'] }],
  ['witchhazel', { dark: ['witchhazel'] }],
  ['xcode', { light: ['xcode'], dark: ['xcode-dark'] }],
]);

/** Styles with no family. Many are everyday words, so they must be a palette's whole name. */
// prettier-ignore
const SINGLES: Record<Variant, string[]> = {
  light: [
    'abap', 'algol', 'algol_nu', 'arduino', 'autumn', 'borland', 'bw', 'colorful', 'emacs',
    'friendly', 'igor', 'lovelace', 'manni', 'monokailight', 'murphy', 'onesenterprise', 'pastie',
    'perldoc', 'pygments', 'rainbow_dash', 'tango', 'trac', 'vs',
  ],
  dark: [
    'ashen', 'average', 'doom-one2', 'fruity', 'hr_high_contrast', 'hrdark', 'native', 'nordic',
    'rrt', 'solarized-dark256', 'swapoff', 'vim', 'vulcan',
  ],
};

const DEFAULTS: Record<Variant, string> = { light: 'github', dark: 'github-dark' };

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [];

/** The family whose name is one of these words, or two of them side by side. */
function familyOf(words: string[]): Family | undefined {
  const names = words.flatMap((word, i) => [word, words.slice(i, i + 2).join('')]);
  return names.map((name) => FAMILIES.get(name)).find(Boolean);
}

export const hasFamily = (name: string): boolean => familyOf(wordsOf(name)) !== undefined;

function styleNamed(name: string, variant: Variant): string | undefined {
  const words = wordsOf(name);
  const single = SINGLES[variant].find((style) =>
    [wordsOf(style).join(''), wordsOf(style).join('') + variant].includes(words.join('')),
  );
  if (single) return single;
  const [usual, ...others] = familyOf(words)?.[variant] ?? [];
  return others.find((style) => words.includes(style.replace(/^.*-/, ''))) ?? usual;
}

/** The style of the palette's own family, by the first of its names that has one, else the default. */
export const codeThemeFor = (names: string[], variant: Variant): string =>
  names.map((name) => styleNamed(name, variant)).find(Boolean) ?? DEFAULTS[variant];
