import type { FormatOptions, Input, PluginEntry } from '@huewright/build';
import { DiagnosticError, didYouMean, isJsonObject } from '@huewright/diagnostics';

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

const NAMES: (keyof Options)[] = ['input', 'config', 'options', 'plugins', 'dts', 'cwd'];

/** A mistaken option would otherwise serve the built-in palettes in place of the user's file. */
export function assertKnownOptions(options: Options): void {
  const messages = isJsonObject(options)
    ? Object.keys(options)
        .filter((key) => !NAMES.includes(key as keyof Options))
        .map(
          (key) =>
            `The plugin has no option "${key}".${didYouMean(key, NAMES) || ` Its options are ${NAMES.join(', ')}.`}`,
        )
    : ["The plugin takes an object, such as { input: 'brand.yaml' }."];
  if (messages.length > 0)
    throw new DiagnosticError(
      messages.map((message) => ({ severity: 'error', code: 'invalid-option', message })),
    );
}
