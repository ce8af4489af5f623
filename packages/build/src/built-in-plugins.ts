import { resolvedPlugin } from './formats/resolved';
import { stylesheetsPlugin } from './formats/stylesheets';
import { themePlugin } from './formats/theme';
import type { Plugin } from './plugin';

/** Readers are asked in this order, so one that goes by a file's name stands before one that guesses. */
export const builtInPlugins: readonly Plugin[] = [stylesheetsPlugin, resolvedPlugin, themePlugin];
