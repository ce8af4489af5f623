import type { PaletteType } from '@huewright/tokens';
import type { CssReaderOptions } from '../formats/css/options';
import type { DtcgOptions } from '../formats/dtcg/options';
import type { PaletteJsonOptions } from '../formats/palettejson/options';
import type { SassOptions } from '../formats/sass/options';
import type { StylesheetOptions } from '../formats/stylesheets/options';
import type { TailwindOptions } from '../formats/tailwind/options';
import type { TomlOptions } from '../formats/toml/options';
import type { WordPressOptions } from '../formats/wordpress/options';

/** The tokens of one chart palette, by name or pattern: `viz-*`, or `up,down`. */
export type Chart = string | { tokens: string; type?: PaletteType };

// Declaration merging from each format's folder would be lost when the types are bundled.

/** Settings for readers and writers. A plugin adds its own by declaration merging. */
export interface FormatOptions
  extends
    CssReaderOptions,
    DtcgOptions,
    PaletteJsonOptions,
    SassOptions,
    StylesheetOptions,
    TailwindOptions,
    TomlOptions,
    WordPressOptions {
  /** The config's own `background`, handed on to plugins: a colour, or a token's name. */
  readonly background?: string;
  /** The config's own `charts`, handed on likewise. */
  readonly charts?: readonly Chart[];
}
