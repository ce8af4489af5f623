import type { Diagnostic } from '@huewright/diagnostics';
import type { PaletteType, TokenSet } from '@huewright/tokens';

export interface FoundPalette {
  /** What `show` finds it by. */
  name: string;
  /** `ui` is a palette of layers, and the other types are for charts. */
  type: PaletteType | 'ui';
  origin: 'project' | 'user' | 'built-in' | 'file';
  file?: string;
  /** Its tokens, modes and metadata. A chart palette's set has that palette alone. */
  set: TokenSet;
}

export interface CatalogueOptions {
  /** The folder that holds `palettes/`. Default: the working folder. */
  cwd?: string;
  /** Only palettes that have this mode, and only that mode of them. */
  variant?: string;
}

/** Every palette that has a name: the project's, the user's and the built-in ones. */
export async function listPalettes(
  options: CatalogueOptions = {},
): Promise<{ palettes: FoundPalette[]; diagnostics: Diagnostic[] }> {
  return (await import('./catalogue')).list(options);
}

/** One palette, by its name or from any file that the build reads. It is absent after an error. */
export async function getPalette(
  name: string,
  options: CatalogueOptions = {},
): Promise<{ palette?: FoundPalette; diagnostics: Diagnostic[] }> {
  return (await import('./catalogue')).get(name, options);
}
