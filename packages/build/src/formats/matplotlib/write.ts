import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { chartModes } from '../shared/charts/chart-modes';
import { toIdentifier } from '../shared/charts/script-text';
import { toModule } from './module';
import { toStyleSheet } from './style';

export function writeMatplotlib(set: TokenSet, context: WriteContext): OutputFile[] {
  const modes = chartModes(set, context);
  const name = toIdentifier(context.stem);
  return [
    ...modes.map((mode) => ({ name: `${mode.stem}.mplstyle`, contents: toStyleSheet(mode) })),
    // The ending keeps a stem such as `json` or `class` from hiding a module or being a keyword.
    { name: `${name}_colours.py`, contents: toModule(name, modes) },
  ];
}
