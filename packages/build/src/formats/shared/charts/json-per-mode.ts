import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../../plugins/plugin';
import { printJson } from '../print-json';
import { chartModes, type ChartMode } from './chart-modes';

/** Writes `<stem>-<mode>.<format>.json` for each mode, for a tool whose theme has only one. */
export const writeJsonPerMode = (
  set: TokenSet,
  context: WriteContext,
  describe: (mode: ChartMode) => object,
): OutputFile[] =>
  chartModes(set, context).map((mode) => ({
    name: `${mode.stem}.${context.format}.json`,
    contents: printJson(describe(mode), context.options.minify),
  }));
