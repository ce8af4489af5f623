import { builtInPalettesPlugin } from '../formats/built-in';
import { asePlugin } from '../formats/ase';
import { cssPlugin } from '../formats/css';
import { dtcgPlugin } from '../formats/dtcg';
import { echartsPlugin } from '../formats/echarts';
import { gplPlugin } from '../formats/gpl';
import { matplotlibPlugin } from '../formats/matplotlib';
import { paletteJsonPlugin } from '../formats/palettejson';
import { picturePlugin } from '../formats/picture';
import { plotlyPlugin } from '../formats/plotly';
import { powerBiPlugin } from '../formats/powerbi';
import { previewPlugin } from '../formats/preview';
import { rPlugin } from '../formats/r';
import { resolvedPlugin } from '../formats/resolved';
import { sassPlugin } from '../formats/sass';
import { stylesheetsPlugin } from '../formats/stylesheets';
import { tableauPlugin } from '../formats/tableau';
import { tailwindPlugin } from '../formats/tailwind';
import { themePlugin } from '../formats/theme';
import { tomlPlugin } from '../formats/toml';
import { vegaPlugin } from '../formats/vega';
import { wordpressPlugin } from '../formats/wordpress';
import type { Plugin } from './plugin';

/**
 * Readers are asked in this order, so one that goes by a file's name stands before one that guesses.
 * @internal
 */
export const builtInPlugins: readonly Plugin[] = [
  builtInPalettesPlugin,
  stylesheetsPlugin,
  resolvedPlugin,
  asePlugin,
  picturePlugin,
  gplPlugin,
  tableauPlugin,
  powerBiPlugin,
  matplotlibPlugin,
  rPlugin,
  vegaPlugin,
  echartsPlugin,
  plotlyPlugin,
  sassPlugin,
  cssPlugin,
  tailwindPlugin,
  previewPlugin,
  wordpressPlugin,
  paletteJsonPlugin,
  dtcgPlugin,
  tomlPlugin,
  themePlugin,
];
