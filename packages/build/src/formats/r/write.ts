import type { PaletteType, TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import {
  chartModes,
  defaultPalette,
  type ChartMode,
  type Palette,
} from '../shared/charts/chart-modes';
import { quoteForScript as quote, toIdentifier } from '../shared/charts/script-text';
import { functionsFor } from './functions';
import { themeFor } from './theme';

// Names are values here and not the names of a list, which R would re-encode for the machine.
const printPalette = ({ slug, type, colours }: Palette): string =>
  `      list(name = ${quote(slug)}, type = ${quote(type)}, colours = c(${colours.map(quote).join(', ')}))`;

const printMode = ({ name, page, ink, palettes }: ChartMode): string => `  list(
    name = ${quote(name)},
    page = ${quote(page)}, text = ${quote(ink.text)}, label = ${quote(ink.label)}, grid = ${quote(ink.grid)},
    palettes = list(
${palettes.map(printPalette).join(',\n')}
    )
  )`;

export function writeR(set: TokenSet, context: WriteContext): OutputFile[] {
  const modes = chartModes(set, context);
  const [first] = modes as [ChartMode];
  const name = toIdentifier(context.stem);
  // Where the set has none of these types, the error of a call names the palettes that it has.
  const firstOf = (...types: [PaletteType, ...PaletteType[]]): string =>
    quote(
      types.map((type) => defaultPalette(first.palettes, type)?.slug).find(Boolean) ?? types[0],
    );
  const functions = functionsFor({
    name,
    mode: quote(first.name),
    discrete: firstOf('categorical', 'sequential', 'diverging'),
    continuous: firstOf('sequential', 'diverging'),
  });
  const contents = `# Made by Huewright. Edit the source, not this file. Load it with source().

${name}_modes <- list(
${modes.map(printMode).join(',\n')}
)
${functions}${themeFor(name, quote(first.name))}`;
  return [{ name: `${context.stem}.R`, contents }];
}
