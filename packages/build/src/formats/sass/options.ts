import type { OptionDeclarations } from '../../plugins/option';

export interface SassOptions {
  /** The Sass variables to read, with or without `$`. Default: `$colors`, else every colour. */
  variables?: readonly string[];
  /** Sass files to read after the input. Each sees the variables of those before it. */
  sassFiles?: readonly string[];
}

export const options: OptionDeclarations<SassOptions> = {
  variables: {
    type: 'list',
    flag: '--variables <names>',
    help: 'the Sass variables to read (default: $colors or $colours, else all colours)',
  },
  sassFiles: {
    type: 'list',
    flag: '--sass-files <files>',
    help: 'more Sass files to read after the input',
  },
};
