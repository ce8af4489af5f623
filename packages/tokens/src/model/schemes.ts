import { BACKGROUNDS, type ModeName } from './mode';
import type { ChartPalette, TokenSet } from './token-set';

/** @internal */
export const MODE_NAMES: readonly ModeName[] = ['light', 'dark'];

/**
 * `light` or `dark` for a name that is just that word, in any case. Such a mode follows the system.
 * @internal
 */
export const schemeNamed = (name: string): ModeName | undefined =>
  MODE_NAMES.find((scheme) => scheme === name.toLowerCase());

/**
 * Whether a mode stands on a dark page, as `dark`, `Dark` and `dark-high` do. In a set with a light
 * and dark axis, that axis says so, whatever the brand is called.
 */
export function isDarkMode(mode: string, set?: Pick<TokenSet, 'axes'>): boolean {
  const axis = set?.axes?.find(({ contexts }) => contexts.some(schemeNamed));
  const context = axis && Object.hasOwn(axis.byMode, mode) ? axis.byMode[mode] : undefined;
  return /dark/i.test(context ?? mode);
}

/**
 * The page colour in a mode, as CSS: the set's own, else white or near-black.
 *
 * @example
 * import { backgroundOf } from 'huewright/tokens';
 *
 * backgroundOf({ backgrounds: { light: '#fff1e5' } }, 'dark-high'); // => '#141414'
 */
export function backgroundOf(set: Pick<TokenSet, 'axes' | 'backgrounds'>, mode: string): string {
  const { backgrounds = {} } = set;
  const own = Object.hasOwn(backgrounds, mode) ? backgrounds[mode] : undefined;
  return own ?? BACKGROUNDS[isDarkMode(mode, set) ? 'dark' : 'light'];
}

/**
 * The page that a chart palette says it is for, if it does. PaletteJSON has no modes, so in a set
 * read from it, light and dark palettes stand side by side.
 * @internal
 */
export function ownBackgroundOf(
  set: Pick<TokenSet, 'modes'>,
  palette: ChartPalette,
): string | undefined {
  if (set.modes.join() !== 'light') return undefined;
  const { background, slug, tags = [] } = palette;
  const schemes = tags.map(schemeNamed);
  const isDark =
    schemes.includes('dark') || tags.some((tag) => tag.startsWith('dark-') && slug.endsWith(tag));
  return background ?? (isDark && !schemes.includes('light') ? BACKGROUNDS.dark : undefined);
}
