import type { OptionDeclarations } from '../../plugins/option';

export interface PaletteJsonOptions {
  /** Reads the palettes `x-light` and `x-dark` of a PaletteJSON file as `x` in two modes. */
  asModes?: boolean;
}

export const options: OptionDeclarations<PaletteJsonOptions> = {
  asModes: {
    type: 'boolean',
    help: 'read the PaletteJSON palettes x-light and x-dark as x in two modes',
  },
};
