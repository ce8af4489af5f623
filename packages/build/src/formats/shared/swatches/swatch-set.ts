import { createNamer, DiagnosticError, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { ChartPalette, PaletteType, Token, TokenSet } from '@huewright/tokens';
import { problem } from '../../../problem';

/** A run of colours in a swatch file. Names may be empty, or the same. */
export interface SwatchGroup {
  name: string;
  /** Where the file says. */
  type?: PaletteType;
  swatches: { name: string; colour: string }[];
}

/** The file's name with no folder or extension. */
export const titleOf = (path: string): string => path.replace(/^.*[\\/]|\.\w+$/g, '');

/** What two names share when they would be one variable. */
const keyOf = (words: string[]): string => words.join('-').replace(/\s+/g, '-');

/** A group that says no type is categorical, unless its name says otherwise. */
function typeOf({ type, name }: SwatchGroup): PaletteType {
  if (type) return type;
  if (/\bsequential\b/i.test(name)) return 'sequential';
  return /\bdiverg(ing|ent)\b/i.test(name) ? 'diverging' : 'categorical';
}

/** Each swatch as a token, and each group as a chart palette. Swatch files have one mode. */
export function toSwatchSet(title: string, allGroups: SwatchGroup[]): TokenSet {
  const groups = allGroups.filter(({ swatches }) => swatches.length > 0);
  if (groups.length === 0) throw problem('no-colours', 'This file holds no colours.');
  if (groups.reduce((sum, { swatches }) => sum + swatches.length, 0) > LIMITS.tokens)
    throw new DiagnosticError([limitExceeded('tokens', 'This file')]);

  const [nameToken, namePalette] = [createNamer(), createNamer()];
  const tokens: Token[] = [];
  const palettes = groups.map((group): ChartPalette => {
    const name = group.name.trim() || title;
    const slug = namePalette(keyOf([name.toLowerCase()]));
    const ids = group.swatches.map((swatch, i) => {
      const own = swatch.name.trim();
      // A number alone would not say which palette it is of.
      const within = own ? [] : [slug];
      const wanted = own || String(i + 1);
      const key = keyOf([...within, wanted]);
      const id = nameToken(key);
      // A name that was taken has been given a number.
      const path = [...within, wanted + id.slice(key.length)];
      const values = { light: { colour: swatch.colour } };
      tokens.push({ id, path, layer: 'raw', values, ...(own && { title: own }) });
      return id;
    });
    return { slug, name, type: typeOf(group), tokens: ids };
  });
  // The mark has swatch files written with the designer's names, and not those of the variables.
  const extensions = { swatches: {} };
  return { metadata: { name: title }, modes: ['light'], tokens, palettes, extensions };
}
