import type { Location, Report, Source } from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';
import type { FormatOptions } from './format-options';
import type { OptionDeclarations } from './option';

type Awaitable<T> = T | Promise<T>;

export type { FormatOptions };

export interface PluginContext {
  options: FormatOptions;
  /** The folder that relative paths start from. */
  cwd: string;
  /** An error fails this input, and nothing of it is written. */
  report: Report;
}

/** Where a token's value in a mode is written. */
export type Locate = (token: Token, mode: string) => Location | undefined;

export interface ReadContext extends PluginContext {
  /** Reads and decodes a file, relative to the file `from`, and watches it. Throws a `DiagnosticError`. */
  load(path: string, from: string): Source;
  /** Watches a file that another tool has read. */
  watch(path: string): void;
  /** Chooses what this input is written as when the user names no format. */
  setDefaultFormat(format: string): void;
  /** Only `check` gives it, and asks for the places of the tokens that fail. @internal */
  keepPlaces?(tokens: Token[], locate: Locate): void;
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
  /** Empty for a binary file. */
  contents: string;
  /** What a binary file holds. It is written in place of `contents`. */
  bytes?: Uint8Array;
  /** The contents are an edit of what `existing` gave, so this file may also be an input. */
  edits?: boolean;
}

/** A file as it is on disk. */
export interface BinarySource {
  path: string;
  bytes: Uint8Array;
}

/** A kind of file that a plugin reads. */
export interface FileKind {
  /** As it would stand in a list: "GIMP palettes". */
  name: string;
  /** With their dots: `['.gpl']`. */
  extensions: readonly string[];
}

/** A reader, a transform, a rule or a writer: a name, and the hooks that it needs. */
export interface Plugin {
  /** What errors call it. Two plugins cannot share one. */
  name: string;
  /** Higher runs first. Plugins of one priority run in order, the built-in ones last. */
  priority?: number;
  /** The names that `write` answers to in `--format`. */
  formats?: string[];
  /** The same names, each with a few words for `--help`. Give this or `formats`. */
  writes?: Readonly<Record<string, string>>;
  /** What it reads, for `--help`, and for the message about a file that no reader knows. */
  reads?: readonly FileKind[];
  /** Its own settings. Each is checked in the config, and becomes a flag. */
  options?: Partial<OptionDeclarations<FormatOptions>>;
  /**
   * Whether its formats, or which of them, can hold `var(--x)`, `currentColor` and their like. For
   * the others, such tokens are left out with a warning. Default: true for a plugin of your own.
   */
  browserColours?: boolean | readonly string[];
  /** Looks up an input that is a bare name rather than a file, such as `nord-dark`. */
  find?(name: string, context: ReadContext): Awaitable<Source | undefined>;
  /** Returns nothing for a file that is not its kind. The first set returned is taken. */
  read?(source: Source, context: ReadContext): Awaitable<TokenSet | undefined>;
  /** Like `read`, for a binary file. It is asked first, and only for the extensions in `reads`. */
  readBytes?(source: BinarySource, context: ReadContext): Awaitable<TokenSet | undefined>;
  /** Returns a changed set, or nothing to leave it as it is. */
  transform?(set: TokenSet, context: PluginContext): Awaitable<TokenSet | undefined>;
  check?(set: TokenSet, context: PluginContext): Awaitable<void>;
  write?(set: TokenSet, context: WriteContext): Awaitable<OutputFile[]>;
}
