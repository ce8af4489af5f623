// Other pages import this, so it loads none of the studio's code.
import type { Marks, ModeName, PaletteType } from '@huewright/tokens';
import { withBase } from 'vitepress';

/** Colours are opaque hex: 2 to 20 categories, or 2 to 256 steps, and as many in each mode. */
export interface LinkedPalette {
  type: PaletteType;
  /** Given one mode alone, the studio grades and exports that mode alone. */
  light?: readonly string[];
  dark?: readonly string[];
  /** What the palette is called. */
  name?: string;
  /** What each colour is called. */
  names?: readonly string[];
  marks?: Marks;
  /** The page colours, where they are not the usual ones. */
  pages?: Partial<Record<ModeName, string>>;
}

export const bare = (colours: readonly string[]): string => colours.join('-').replaceAll('#', '');

/** The fragment of {@link studioLinkFor}. */
export function fragmentFor(palette: LinkedPalette): string {
  const { type, light, dark, name, names = [], marks, pages } = palette;
  const fields = new URLSearchParams({ tab: 'palettes', labels: 'no' });
  if (name) fields.set('name', name);
  for (const mode of ['light', 'dark'] as const) {
    fields.set(`${mode}.${type}`, bare(palette[mode] ?? light ?? dark ?? []));
    if (pages?.[mode]) fields.set(`${mode}.page`, bare([pages[mode]]));
  }
  if (!light || !dark) fields.set('only', light ? 'light' : 'dark');
  if (marks) fields.set('marks', marks);
  for (const each of names) fields.append(`${type}.name`, each);
  return `#${fields}`;
}

/** An `href` that opens the studio with this palette, and no other, as the user's. */
export const studioLinkFor = (palette: LinkedPalette): string =>
  withBase('/studio.html') + fragmentFor(palette);
