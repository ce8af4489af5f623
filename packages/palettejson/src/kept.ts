// What `parse` keeps in `extensions.palettejson`, so that writing the set again loses nothing.
import type { Extensions } from '@huewright/tokens';
import type { PaletteEntry, PaletteJSON } from './document';

export type KeptDocument = Omit<PaletteJSON, 'palettes'>;

export interface KeptPalette {
  entry: PaletteEntry;
  /** The token id of each of `entry.colors`. */
  ids: string[];
}

export const keep = (kept: KeptDocument | KeptPalette): Extensions => ({ palettejson: kept });

export const keptIn = <T extends KeptDocument | KeptPalette>(holder: {
  extensions?: Extensions;
}): T | undefined => holder.extensions?.palettejson as T | undefined;

/** Indexes into `colors`, by position and then as listed. */
export function displayOrder({ colors }: PaletteEntry): number[] {
  return [...colors.keys()].sort((a, b) => (colors[a]!.position ?? 0) - (colors[b]!.position ?? 0));
}
