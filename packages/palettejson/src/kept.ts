// What `parse` keeps in `extensions.palettejson`, so that writing the set again loses nothing.
import type { Extensions, Token } from '@huewright/tokens';
import { readValue } from './colour-value';
import { defined } from './defined';
import type { ColourEntry, PaletteEntry, PaletteJSON } from './document';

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

export interface Swatch {
  token: Token;
  colour: string;
}

/** The palette as it was read, if it still has the same colours in the same order. */
export function restorePalette(
  { entry, ids }: KeptPalette,
  swatches: Swatch[],
): PaletteEntry | undefined {
  if (swatches.length !== ids.length) return undefined;
  const colors = [...entry.colors];
  for (const [rank, i] of displayOrder(entry).entries()) {
    const { token, colour } = swatches[rank]!;
    if (token.id !== ids[i] || colour !== readValue(colors[i]!, entry.colorRepresentation))
      return undefined;
    colors[i] = defined({ ...colors[i], notes: token.description });
  }
  return { ...entry, colors };
}

/** For a palette that has changed: what was read about a colour and is still true of it. */
export function lastingDetails({ entry, ids }: KeptPalette): (swatch: Swatch) => ColourEntry {
  const byId = new Map(ids.map((id, i) => [id, entry.colors[i]!]));
  return ({ token, colour }) => {
    const read = byId.get(token.id);
    if (!read) return {};
    const { name, groupId, referenceInGroup, altRepresentations, references } = read;
    const isSame = colour === readValue(read, entry.colorRepresentation);
    return defined({
      name,
      groupId,
      referenceInGroup,
      ...(isSame && { altRepresentations, references }),
    });
  };
}
