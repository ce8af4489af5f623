import { escapeMarkup, type TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { chartModes, type ChartMode, type Palette } from '../shared/charts/chart-modes';
import { keepsNames, onOneLine, paletteName } from '../shared/swatches/swatch-groups';
import { TABLEAU_TYPES } from './types';

// Tableau's dialog offers no more of a palette than this.
const MOST_SHOWN = 20;

const tableauType = ({ type }: Palette): string =>
  TABLEAU_TYPES[type === 'sequential' || type === 'diverging' ? type : 'categorical'];

const linesOf = (name: string, palette: Palette): string[] => [
  `    <color-palette name="${escapeMarkup(onOneLine(name))}" type="${tableauType(palette)}">`,
  ...palette.colours.map((colour) => `      <color>${colour}</color>`),
  '    </color-palette>',
];

/** One file for all modes, since Tableau reads only one. */
export function writeTableau(set: TokenSet, context: WriteContext): OutputFile[] {
  const modes = chartModes(set, context);
  for (const palette of modes[0]?.palettes ?? [])
    if (tableauType(palette) === TABLEAU_TYPES.categorical && palette.colours.length > MOST_SHOWN)
      context.report({
        severity: 'warning',
        code: 'too-many-for-tableau',
        message: `"${palette.slug}" has ${palette.colours.length} colours, and Tableau shows only the first ${MOST_SHOWN}. Split it into smaller palettes.`,
      });
  const nameOf = ({ stem }: ChartMode, { slug }: Palette): string =>
    keepsNames(set, context) && modes.length === 1 ? paletteName(set, slug) : `${stem} ${slug}`;
  const lines = [
    "<?xml version='1.0'?>",
    '<workbook>',
    '  <preferences>',
    ...modes.flatMap((mode) =>
      mode.palettes.flatMap((palette) => linesOf(nameOf(mode, palette), palette)),
    ),
    '  </preferences>',
    '</workbook>',
  ];
  return [{ name: `${context.stem}.tps`, contents: `${lines.join('\n')}\n` }];
}
