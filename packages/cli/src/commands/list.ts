import { listPalettes, type FoundPalette } from '@huewright/build';
import { escapeForTerminal, hasErrors } from '@huewright/diagnostics';
import { valueIn } from '@huewright/tokens';
import type { Command } from 'commander';
import { alignColumns } from '../output/columns';
import { addCatalogueFlags, describeOrigin, summarise, swatchOn } from '../output/describe-palette';
import type { CatalogueFlags } from '../output/describe-palette';
import { fail, paint, print, printDiagnostics, printJson } from '../output/terminal';

const MOST_SWATCHES = 11;

/** Even picks from a palette's distinct colours, so that a long ramp shows both its ends. */
function strip({ set }: FoundPalette): string {
  const mode = set.modes[0]!;
  const colours = [...new Set(set.tokens.map((token) => valueIn(token, mode).colour))];
  const count = Math.min(colours.length, MOST_SWATCHES);
  const pick = (i: number): string =>
    colours[Math.round((i * (colours.length - 1)) / Math.max(1, count - 1))]!;
  return Array.from({ length: count }, (_, i) => swatchOn(set, mode, pick(i))).join('');
}

export default function define(command: Command): void {
  addCatalogueFlags(command, 'only palettes that have this variant')
    .description('list the chart and UI palettes, and where each comes from')
    .action(async ({ variant, paletteDir, json }: CatalogueFlags) => {
      const { palettes, diagnostics } = await listPalettes({ variant, paletteDirs: paletteDir });
      if (hasErrors(diagnostics)) fail();
      if (json) return printJson({ palettes: palettes.map(summarise), diagnostics });
      const rows = palettes.map((palette) => [
        escapeForTerminal(palette.name),
        strip(palette),
        palette.type,
        palette.set.modes.join(', '),
        describeOrigin(palette),
      ]);
      const heading = ['Name', '', 'Type', 'Variants', 'From'].map(
        (cell) => cell && paint('bold', cell),
      );
      print(alignColumns([heading, ...rows]).join('\n'));
      printDiagnostics(diagnostics);
    });
}
