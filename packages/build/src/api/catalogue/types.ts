import type { PaletteType, TokenSet } from '@huewright/tokens';

export interface FoundPalette {
  /** What `show` finds it by. */
  name: string;
  /** `ui` is a palette of layers, and the other types are for charts. */
  type: PaletteType | 'ui';
  origin: 'project' | 'user' | 'built-in' | 'file';
  file?: string;
  /** Its tokens, modes and metadata. A chart palette's set has that palette alone. */
  set: TokenSet;
}

export interface CatalogueOptions {
  /** The folder that holds `palettes/`. Default: the working folder. */
  cwd?: string;
  /** Only palettes that have this mode, and only that mode of them. */
  variant?: string;
  /** More folders of TOML palettes. */
  paletteDirs?: readonly string[];
}
