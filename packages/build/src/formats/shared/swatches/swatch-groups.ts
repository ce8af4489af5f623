import { nameTokens } from '@huewright/css';
import type { TokenSet } from '@huewright/tokens';
import type { WriteContext } from '../../../plugins/plugin';
import type { ChartMode, Swatch } from '../charts/chart-modes';

/** Whether a set came from a swatch file, and the user has asked for no other names than it had. */
export const keepsNames = ({ extensions }: TokenSet, { options }: WriteContext): boolean =>
  !!extensions?.swatches && !options.prefixes && !options.nameCase;

/** What the designer called a palette. */
export const paletteName = ({ palettes }: TokenSet, slug: string): string =>
  palettes.find((palette) => palette.slug === slug)?.name ?? slug;

/** A mode's palettes, and after them the colours that are in none. */
export function swatchGroups(
  set: TokenSet,
  { palettes, others }: ChartMode,
  context: WriteContext,
): [string, Swatch[]][] {
  const groups = palettes.map(({ slug, swatches }): [string, Swatch[]] => [slug, swatches]);
  if (others.length > 0) groups.push(['other colours', others]);
  if (!keepsNames(set, context)) return groups;
  const names = nameTokens(set);
  const titles = new Map(set.tokens.map(({ id, title }) => [names.get(id), title]));
  return groups.map(([slug, swatches]) => [
    paletteName(set, slug),
    swatches.map(({ name, colour }) => ({ name: titles.get(name) ?? name, colour })),
  ]);
}

/** The red, green and blue of `#rrggbb`, from 0 to 255. */
export const channelsOf = (hex: string): number[] =>
  [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));

/** Text with nothing in it that ends a line or hides. */
export const onOneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Surrogate}\u2028\u2029\ufffe\uffff]+/gu, ' ').trim();
