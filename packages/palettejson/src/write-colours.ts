import { contrastRatio, luminance } from '@huewright/colour';
import { createNamer } from '@huewright/diagnostics';
import { chooseRepresentation, writeValue } from './colour-value';
import { defined } from './defined';
import type { ColourEntry, Legibility, PaletteEntry } from './document';
import type { Swatch } from './kept';
import { slugify } from './names';
import { ID } from './specification';

/** A colour's own name, without the part of its path that only repeats the palette's. */
function localName(path: string[], slug: string): string {
  const name = path.join('-');
  return name.startsWith(`${slug}-`) ? name.slice(slug.length + 1) : name;
}

/** Rounds down, so that 4.499 never reads as a pass, but forgives floating-point noise. */
const twoPlaces = (ratio: number): number => Math.floor(ratio * 100 + 1e-9) / 100;

function legibilityOf(colour: string): Legibility {
  const onWhite = contrastRatio(colour, '#ffffff');
  const onBlack = contrastRatio(colour, '#000000');
  return {
    luminance: Number(luminance(colour).toFixed(4)),
    contrastVsWhite: twoPlaces(onWhite),
    contrastVsBlack: twoPlaces(onBlack),
    preferredText: onWhite > onBlack ? 'light' : 'dark',
  };
}

export function writeColours(
  swatches: Swatch[],
  slug: string,
  details?: (swatch: Swatch) => ColourEntry,
): Pick<PaletteEntry, 'colorRepresentation' | 'colors'> {
  const colorRepresentation = chooseRepresentation(swatches.map(({ colour }) => colour));
  const toId = createNamer();
  const colors = swatches.map((swatch, i) => {
    const { token, colour } = swatch;
    const name = localName(token.path, slug);
    return defined({
      id: toId(ID.test(name) ? name : slugify(name) || `${i + 1}`),
      name: token.path.join(' '),
      ...writeValue(colour, colorRepresentation),
      position: i + 1,
      notes: token.description,
      ...details?.(swatch),
      legibility: legibilityOf(colour),
    });
  });
  return { colorRepresentation, colors };
}
