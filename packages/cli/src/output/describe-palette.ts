import type { FoundPalette } from '@huewright/build';
import { blend, parseColour, toGamut, toHex } from '@huewright/colour';
import { escapeForTerminal } from '@huewright/diagnostics';
import { backgroundOf, MODE_NAMES, type TokenSet } from '@huewright/tokens';
import { Option } from 'commander';
import { displayPath, hasColour, swatch } from './terminal';

export interface CatalogueFlags {
  variant?: string;
  paletteDir?: string[];
  json?: boolean;
}

export const paletteDirFlag = (): Option =>
  new Option('--palette-dir <dir>', 'one more folder of TOML palettes').argParser(
    (folder, earlier: string[] = []) => [...earlier, folder],
  );

export const variantFlag = (description: string): Option =>
  new Option('--variant <variant>', description).choices(MODE_NAMES);

/** What `list --json` and `show --json` both say of a palette. */
export function summarise({ name, type, origin, file, set }: FoundPalette): object {
  const { name: title, ...metadata } = set.metadata;
  return { name, title, type, variants: set.modes, origin, file, ...metadata };
}

export const describeOrigin = ({ origin, file }: FoundPalette): string =>
  file === undefined ? origin : `${origin}: ${escapeForTerminal(displayPath(file))}`;

/** A swatch of any CSS colour as it looks on the set's page. */
export function swatchOn(set: TokenSet, mode: string, colour: string): string {
  if (!hasColour() || !parseColour(colour)) return '';
  const page = parseColour(backgroundOf(set, mode)) ?? backgroundOf({ axes: set.axes }, mode);
  return swatch(toHex(blend(toGamut(colour), page)));
}
