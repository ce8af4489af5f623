import type { Plugin } from '../../../plugins/plugin';
import { printJson } from '../print-json';
import type { ChartMode } from './chart-modes';

type Load = () => Promise<{ toTheme(mode: ChartMode): object }>;

/** Writes `<stem>-<mode>.<name>.json` for each mode, for a tool whose theme has only one. */
export const themePlugin = (name: string, file: string, load: Load): Plugin => ({
  name,
  writes: { [name]: `${file} for each mode` },
  async write(set, context) {
    const [{ chartModes }, { toTheme }] = await Promise.all([import('./chart-modes'), load()]);
    return chartModes(set, context).map((mode) => ({
      name: `${mode.stem}.${name}.json`,
      contents: printJson(toTheme(mode), context.options.minify),
    }));
  },
});
