import type { OptionDeclarations } from '../../plugins/option';

export interface TomlOptions {
  /** More folders in which to look a palette's name up. They come before `./palettes`, and a later one wins. */
  paletteDirs?: readonly string[];
}

export const options: OptionDeclarations<TomlOptions> = {
  paletteDirs: {
    type: 'list',
    flag: '--palette-dir <dir>',
    help: 'another folder of TOML palettes to look names up in',
    // A folder's name may hold a comma.
    parse: (folder, earlier = []) => [...earlier, folder],
  },
};
