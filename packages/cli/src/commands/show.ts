import { getPalette, type FoundPalette } from '@huewright/build';
import { escapeForTerminal } from '@huewright/diagnostics';
import { hasValueIn, indexTokens, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import type { Command } from 'commander';
import { alignColumns } from '../output/columns';
import { addCatalogueFlags, describeOrigin, summarise, swatchOn } from '../output/describe-palette';
import type { CatalogueFlags } from '../output/describe-palette';
import { fail, paint, print, printDiagnostics, printJson } from '../output/terminal';

const nameOf = ({ path }: Token): string => path.join('-');

function heading(palette: FoundPalette): string[] {
  const { metadata, modes } = palette.set;
  const facts = {
    Type: palette.type,
    From: describeOrigin(palette),
    Author: metadata.author,
    Licence: metadata.licence,
    Homepage: metadata.homepage,
    'Code theme': modes.flatMap((mode) => metadata.codeThemes?.[mode] ?? []).join(', '),
  };
  return [
    paint('bold', escapeForTerminal(metadata.name)),
    ...(metadata.description ? [escapeForTerminal(metadata.description)] : []),
    ...alignColumns(
      Object.entries(facts).flatMap(([label, fact]) =>
        fact ? [[paint('dim', label), escapeForTerminal(fact)]] : [],
      ),
    ),
  ];
}

/** A table for each layer, with a column for each mode. */
function tables(set: TokenSet): string[] {
  const tokenById = indexTokens(set);
  const layers = [...new Set(set.tokens.map(({ layer }) => layer))];
  function cell(token: Token, mode: string): string {
    if (!hasValueIn(token, mode)) return '';
    const { colour, alias } = valueIn(token, mode);
    const source =
      alias === undefined ? '' : paint('dim', `(${escapeForTerminal(nameOf(tokenById(alias)))})`);
    return [swatchOn(set, mode, colour), escapeForTerminal(colour), source]
      .filter(Boolean)
      .join(' ');
  }
  return alignColumns(
    layers.flatMap((layer) => [
      [],
      [layers.length > 1 ? layer : 'colour', ...set.modes].map((title) =>
        paint('bold', escapeForTerminal(title)),
      ),
      ...set.tokens
        .filter((token) => token.layer === layer)
        .map((token) => [
          escapeForTerminal(nameOf(token)),
          ...set.modes.map((mode) => cell(token, mode)),
        ]),
    ]),
  );
}

function toJson(palette: FoundPalette): object {
  const { tokens, modes } = palette.set;
  const describe = (token: Token): object => ({
    id: token.id,
    name: nameOf(token),
    layer: token.layer,
    values: Object.fromEntries(
      modes.filter((mode) => hasValueIn(token, mode)).map((mode) => [mode, valueIn(token, mode)]),
    ),
  });
  return { ...summarise(palette), tokens: tokens.map(describe) };
}

export default function define(command: Command): void {
  addCatalogueFlags(command, 'only this variant')
    .description('show the colours of a palette')
    .argument('<palette>', 'a name from "huewright list", or a token file')
    .action(async (name: string, { variant, paletteDir, json }: CatalogueFlags) => {
      const { palette, diagnostics } = await getPalette(name, { variant, paletteDirs: paletteDir });
      if (!palette) fail();
      if (json) return printJson({ ...(palette && toJson(palette)), diagnostics });
      printDiagnostics(diagnostics);
      if (palette) print([...heading(palette), ...tables(palette.set)].join('\n'));
    });
}
