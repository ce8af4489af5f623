import type { CssOptions } from '@huewright/css';
import type { Report, Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';

type Awaitable<T> = T | Promise<T>;

/** Settings for readers and writers. A plugin adds its own by declaration merging. */
export interface FormatOptions extends CssOptions {
  /** Holds modifiers of a DTCG resolver to one context each: `{ contrast: 'high' }`. */
  contexts?: Record<string, string>;
  /** The Sass variables to read, with or without `$`. Default: `$colors`, else every colour. */
  variables?: readonly string[];
  /** Sass files to read after the input. Each sees the variables of those before it. */
  sassFiles?: readonly string[];
  /** The Tailwind shades to read: all (the default), one a colour (`false`), a list, or labels by shade. */
  shades?: boolean | readonly (string | number)[] | Readonly<Record<string, string>>;
  /** The part of a Tailwind theme to read, with dots. Default: `colors`. */
  themePath?: string;
  /** Whether Tailwind's own colours are read, where the theme keeps them. Default: true. */
  tailwindDefaults?: boolean;
  /** Globs of the colours to keep out of WordPress. Default: `transparent` and `inherit`. */
  blacklist?: readonly string[];
}

export interface PluginContext {
  options: FormatOptions;
  /** The folder that relative paths start from. */
  cwd: string;
  /** An error fails this input, and nothing of it is written. */
  report: Report;
}

export interface ReadContext extends PluginContext {
  /** Reads and decodes a file, relative to the file `from`, and watches it. Throws a `DiagnosticError`. */
  load(path: string, from: string): Source;
  /** Watches a file that another tool has read. */
  watch(path: string): void;
  /** Chooses what this input is written as when the user names no format. */
  setDefaultFormat(format: string): void;
}

export interface WriteContext extends PluginContext {
  format: string;
  /** The input's file name without its extension: what output names start with. */
  stem: string;
  /** The present text of a file in the output folder, for a writer that edits one. */
  existing(name: string): Source | undefined;
}

export interface OutputFile {
  /** Relative to the output folder. */
  name: string;
  contents: string;
}

/** A reader, a transform, a rule or a writer: a name, and the hooks that it needs. */
export interface Plugin {
  name: string;
  /** Higher runs first. Plugins of one priority run in order, the built-in ones last. */
  priority?: number;
  /** The names that `write` answers to in `--format`. */
  formats?: string[];
  /** Looks up an input that is a bare name rather than a file, such as `nord-dark`. */
  find?(name: string, context: ReadContext): Awaitable<Source | undefined>;
  /** Returns nothing for a file that is not its kind. The first set returned is taken. */
  read?(source: Source, context: ReadContext): Awaitable<TokenSet | undefined>;
  /** Returns a changed set, or nothing to leave it as it is. */
  transform?(set: TokenSet, context: PluginContext): Awaitable<TokenSet | undefined>;
  check?(set: TokenSet, context: PluginContext): Awaitable<void>;
  write?(set: TokenSet, context: WriteContext): Awaitable<OutputFile[]>;
}
