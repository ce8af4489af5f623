import type { Token } from '@huewright/tokens';
import { readValue } from './colour-value';
import { defined } from './defined';
import type { ColourEntry, PaletteEntry } from './document';
import { displayOrder, type KeptPalette } from './kept';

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
