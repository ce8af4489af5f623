import type { OptionDeclarations } from '../../plugins/option';

export interface WordPressOptions {
  /** Globs of the colours to keep out of WordPress. Default: `transparent` and `inherit`. */
  blacklist?: readonly string[];
}

export const options: OptionDeclarations<WordPressOptions> = {
  blacklist: {
    type: 'list',
    flag: '--blacklist <globs>',
    help: 'the colours to keep out of WordPress (default: transparent,inherit)',
  },
};
