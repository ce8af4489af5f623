import type { FormatOptions, Input, PluginEntry } from '@huewright/build';

export interface Options {
  /** A token or theme file. Default: the config's input, else the built-in palettes. */
  input?: Input;
  /** The config file, or `false` for none. Default: `huewright.config.*`. */
  config?: string | false;
  /** Reader and writer options, over the config's. */
  options?: FormatOptions;
  /** Build plugins, after the config's. */
  plugins?: readonly PluginEntry[];
  /** Where to write types for `virtual:huewright` that know its names. */
  dts?: string;
  /** The folder that relative paths start from. Default: the bundler's root. */
  cwd?: string;
}
