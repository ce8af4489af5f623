import { chooseRepresentation, writeValue } from './colour-value';
import { defined } from './defined';
import type { ColourEntry, PaletteEntry } from './document';
import { legibilityOf } from './legibility';
import { createUniqueNamer, slugify } from './names';
import type { Swatch } from './restore-palette';

const ID = /^[A-Za-z\d][\w.-]*$/;

/** A colour's own name, without the part of its path that only repeats the palette's. */
function localName(path: string[], slug: string): string {
  const name = path.join('-');
  return name.startsWith(`${slug}-`) ? name.slice(slug.length + 1) : name;
}

export function writeColours(
  swatches: Swatch[],
  slug: string,
  details?: (swatch: Swatch) => ColourEntry,
): Pick<PaletteEntry, 'colorRepresentation' | 'colors'> {
  const colorRepresentation = chooseRepresentation(swatches.map(({ colour }) => colour));
  const toId = createUniqueNamer();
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
