import type { FoundPalette } from '@huewright/build';
import { blend, parseColour, toGamut, toHex } from '@huewright/colour';
import { escapeForTerminal } from '@huewright/diagnostics';
import { backgroundOf, MODE_NAMES, type TokenSet } from '@huewright/tokens';
import { Option, type Command } from 'commander';
import { displayPath, hasColour, swatch } from './terminal';

export interface CatalogueFlags {
  variant?: string;
  paletteDir?: string[];
  json?: boolean;
}

/** `variantHelp` says what `--variant` does in this command. */
export function addCatalogueFlags(command: Command, variantHelp: string): Command {
  const addFolder = (folder: string, earlier: string[] = []): string[] => [...earlier, folder];
  return command
    .addOption(new Option('--variant <variant>', variantHelp).choices(MODE_NAMES))
    .option('--palette-dir <dir>', 'one more folder of TOML palettes', addFolder)
    .option('--json', 'report as JSON');
}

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
