import { parseColour } from '@huewright/colour';
import { createNamer, DiagnosticError, type Diagnostic, type Report } from '@huewright/diagnostics';
import {
  backgroundOf,
  hasValueIn,
  indexTokens,
  ownBackgroundOf,
  targetsOf,
  valueIn,
} from '@huewright/tokens';
import type { ChartPalette, PaletteTargets, PaletteType, TokenSet } from '@huewright/tokens';
import { defined } from './defined';
import type { Accessibility, PaletteEntry, PaletteJSON } from './document';
import { keptIn, lastingDetails, restorePalette } from './kept';
import type { KeptDocument, KeptPalette, Swatch } from './kept';
import { slugify } from './names';
import { writeTags } from './target-tags';
import { isUri } from './uri';
import { writeColours } from './write-colours';

export interface PaletteJSONOptions {
  /** Measures a chart palette in one mode. One that is still as `parse` read it keeps its own block. */
  accessibility?(
    colours: string[],
    palette: { type: PaletteType; background: string } & PaletteTargets,
  ): Accessibility | undefined;
  /** Takes a warning for each value that PaletteJSON cannot hold. Else such a value throws. */
  report?: Report;
}

const HEADER: KeptDocument = {
  $schema: 'https://palettejson.org/schema/v0.1/palettejson.schema.json',
  specVersion: '0.1',
};

function refuse(diagnostic: Diagnostic): never {
  throw new DiagnosticError([{ ...diagnostic, severity: 'error' }]);
}

const wholeSetAsPalette = ({ metadata, tokens }: TokenSet): ChartPalette => ({
  slug: metadata.name,
  name: metadata.name,
  description: metadata.description,
  type: 'categorical',
  tokens: tokens.map(({ id }) => id),
});

function credits({ metadata }: TokenSet, kept?: KeptPalette): Partial<PaletteEntry> {
  if (kept) {
    const { version, author, license, aliases } = kept.entry;
    return { version, author, license, aliases };
  }
  const author = defined({
    name: metadata.author,
    url: isUri(metadata.homepage) ? metadata.homepage : undefined,
  });
  return {
    version: metadata.version,
    author: Object.keys(author).length > 0 ? author : undefined,
    license: metadata.licence,
  };
}

/**
 * Writes each chart palette once for each mode. A set with none becomes one palette.
 *
 * @example
 * import { toPaletteJSON } from 'huewright/palettejson';
 * import { createTokenSet } from 'huewright/tokens';
 *
 * toPaletteJSON(createTokenSet()).palettes[1]?.slug; // => 'categorical-dark'
 */
export function toPaletteJSON(set: TokenSet, options: PaletteJSONOptions = {}): PaletteJSON {
  const { report = refuse } = options;
  const tokenById = indexTokens(set);
  const toSlug = createNamer();
  const hasCharts = set.palettes.length > 0;

  function swatchesOf(palette: ChartPalette, mode: string): Swatch[] {
    const swatches = palette.tokens.flatMap((id) => {
      const token = tokenById(id);
      if (!hasValueIn(token, mode)) return [];
      const { colour } = valueIn(token, mode);
      if (parseColour(colour)) return { token, colour };
      const message = `PaletteJSON holds only fixed colours, so it cannot hold "${id}", which is ${colour}.`;
      report({ severity: 'warning', code: 'not-a-fixed-colour', message });
      return [];
    });
    if (swatches.length >= 2) return swatches;
    const message = `A PaletteJSON palette needs 2 or more colours, and "${palette.slug}" has ${swatches.length}.`;
    return refuse({ severity: 'error', code: 'too-few', message });
  }

  function writePalette(palette: ChartPalette, mode: string): PaletteEntry {
    const { slug, name = slug, type, description } = palette;
    const swatches = swatchesOf(palette, mode);
    const kept = keptIn<KeptPalette>(palette);
    const restored = kept && restorePalette(kept, swatches);
    const isAlone = set.modes.length === 1;
    const validSlug = slugify(isAlone ? slug : `${slug} ${mode}`) || 'palette';
    const heading = {
      name: isAlone ? name : `${name} (${mode})`,
      slug: restored && isAlone ? validSlug : toSlug(validSlug),
      type,
      description,
    };
    const background = ownBackgroundOf(set, palette) ?? backgroundOf(set, mode);
    const allTags = writeTags(
      palette,
      isAlone && mode === 'light' ? undefined : mode,
      hasCharts ? background : undefined,
    );
    if (restored) return defined({ ...restored, ...heading, tags: allTags });

    const colours = swatches.map(({ colour }) => colour);
    return defined({
      ...heading,
      ...credits(set, kept),
      tags: allTags,
      ...writeColours(swatches, slug, kept && lastingDetails(kept)),
      accessibility: hasCharts
        ? options.accessibility?.(colours, { type, background, ...targetsOf(palette) })
        : undefined,
    });
  }

  const isAbsent = ({ tokens }: ChartPalette, mode: string): boolean =>
    tokens.length > 0 && !tokens.some((id) => hasValueIn(tokenById(id), mode));
  const palettes = (hasCharts ? set.palettes : [wholeSetAsPalette(set)]).flatMap((palette) =>
    set.modes.filter((mode) => !isAbsent(palette, mode)).map((mode) => writePalette(palette, mode)),
  );
  return { ...(keptIn<KeptDocument>(set) ?? HEADER), palettes };
}
