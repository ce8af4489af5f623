// GIMP Palette Format, version 2: https://developer.gimp.org/core/standards/gpl/
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { chartModes, type ChartMode, type Swatch } from '../shared/charts/chart-modes';
import { channelsOf, keepsNames, onOneLine, swatchGroups } from '../shared/swatches/swatch-groups';

function toLine({ name, colour }: Swatch): string {
  const numbers = channelsOf(colour).map((channel) => String(channel).padStart(3));
  return `${numbers.join(' ')}\t${onOneLine(name)}`;
}

function toGpl(set: TokenSet, mode: ChartMode, context: WriteContext): string {
  // The format has no groups, so each is marked by a comment, which our reader knows.
  const body = swatchGroups(set, mode, context).flatMap(([name, swatches]) => [
    `# Group: ${onOneLine(name)}`,
    ...swatches.map(toLine),
  ]);
  const title = keepsNames(set, context) && set.modes.length === 1 ? set.metadata.name : mode.stem;
  return ['GIMP Palette', `Name: ${onOneLine(title)}`, 'Columns: 0', ...body, ''].join('\n');
}

export const writeGpl = (set: TokenSet, context: WriteContext): OutputFile[] =>
  chartModes(set, context, { withOthers: true }).map((mode) => ({
    name: `${mode.stem}.gpl`,
    contents: toGpl(set, mode, context),
  }));
