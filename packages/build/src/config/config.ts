import type { TokenSet } from '@huewright/tokens';
import type { Chart } from '../plugins/format-options';
import type { FormatOptions, Plugin } from '../plugins/plugin';

export type { Chart };

/**
 * A path or a palette's name; two of those joined as modes; several merged, the earlier winning a
 * name; or a set that is already in memory. `stem` is what the names of its outputs start with,
 * which for a set in memory is `tokens` by default.
 */
export type Input =
  | string
  | { light: string; dark: string; stem?: string }
  | { merge: readonly string[]; stem?: string }
  | TokenSet
  | { set: TokenSet; stem?: string };

export interface Output {
  format: string;
  /** In place of the writer's own file name, relative to the output folder. */
  file?: string;
  /** For this output alone, over the config's `options`. */
  options?: FormatOptions;
}

/** Two tokens, by name or by a pattern with `*`, that `check` holds to a contrast ratio. */
export interface Pair {
  foreground: string;
  background: string;
  /** Default: 4.5. */
  ratio?: number;
}

/** A plugin, a function that returns one, the path or package name of either, or a list of those. */
export type PluginEntry = Plugin | (() => PluginEntry) | string | readonly PluginEntry[];

export interface Config {
  /** Default: the built-in palettes. */
  inputs?: readonly Input[];
  /** Written for every input. Default: what its reader chooses, else `css`. */
  outputs?: readonly (string | Output)[];
  /** Default: beside each input. */
  outputDir?: string;
  /** Settings for readers and writers. */
  options?: FormatOptions;
  plugins?: readonly PluginEntry[];
  /** Contrast pairs for `check` to measure. */
  pairs?: readonly Pair[];
  /** Chart palettes to measure, beside those that are found. */
  charts?: readonly Chart[];
  /** The page that colours are measured on: a colour, or a token's name. */
  background?: string;
  /** A file of known failures, which `check` lets by. */
  baseline?: string;
  /** Makes `check` fail where nothing was measured, or a likely theme went unread. */
  ci?: boolean;
  /** Other files that the build rests on. They are watched, and never overwritten. */
  dependencies?: readonly string[];
  /** The folder that relative paths start from. Default: the config file's. */
  cwd?: string;
}

/** Gives a config file its types. */
export const defineConfig = (config: Config): Config => config;
