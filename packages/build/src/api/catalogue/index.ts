import type { Diagnostic } from '@huewright/diagnostics';
import type { CatalogueOptions, FoundPalette } from './types';

export type { CatalogueOptions, FoundPalette };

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
