import type { OptionDeclarations } from '../../plugins/option';

export interface CssReaderOptions {
  /** Whether a Tailwind stylesheet gives every colour variable, beside those of its `@theme`. */
  allVariables?: boolean;
}

export const options: OptionDeclarations<CssReaderOptions> = {
  allVariables: {
    type: 'boolean',
    help: 'read the colour variables outside a Tailwind @theme too',
  },
};
