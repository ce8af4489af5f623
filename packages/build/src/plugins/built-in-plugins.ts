import { dtcgPlugin } from '../formats/dtcg';
import { paletteJsonPlugin } from '../formats/palettejson';
import { previewPlugin } from '../formats/preview';
import { resolvedPlugin } from '../formats/resolved';
import { sassPlugin } from '../formats/sass';
import { stylesheetsPlugin } from '../formats/stylesheets';
import { tailwindPlugin } from '../formats/tailwind';
import { themePlugin } from '../formats/theme';
import { tomlPlugin } from '../formats/toml';
import { wordpressPlugin } from '../formats/wordpress';
import type { Plugin } from './plugin';

/**
 * Readers are asked in this order, so one that goes by a file's name stands before one that guesses.
 * @internal
 */
export const builtInPlugins: readonly Plugin[] = [
  stylesheetsPlugin,
  resolvedPlugin,
  sassPlugin,
  tailwindPlugin,
  previewPlugin,
  paletteJsonPlugin,
  dtcgPlugin,
  tomlPlugin,
  themePlugin,
  wordpressPlugin,
];
