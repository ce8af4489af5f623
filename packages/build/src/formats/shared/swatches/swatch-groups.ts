import type { ChartMode, Swatch } from '../charts/chart-modes';

/** A mode's palettes, and after them the colours that are in none. */
export function swatchGroups({ palettes, others }: ChartMode): [string, Swatch[]][] {
  const groups = palettes.map(({ slug, swatches }): [string, Swatch[]] => [slug, swatches]);
  return others.length > 0 ? [...groups, ['other colours', others]] : groups;
}

/** The red, green and blue of `#rrggbb`, from 0 to 255. */
export const channelsOf = (hex: string): number[] =>
  [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));

/** Text with nothing in it that ends a line or hides. */
export const onOneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Surrogate}\u2028\u2029\ufffe\uffff]+/gu, ' ').trim();
