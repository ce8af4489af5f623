import type { Source } from '@huewright/diagnostics';

/** The text of a theme, or a file that holds it. A path that ends in `.json5` or `.json` is JSON5. */
export type ThemeInput = string | Source;

/**
 * Reads the file at `path`, relative to the file `from`. One file must always get the same `path`.
 * Where there is no such file, it throws or returns nothing.
 */
export type ThemeLoader = (path: string, from: string) => Source | undefined;

export interface ThemeOptions {
  /** Needed only for a theme that imports files. */
  load?: ThemeLoader;
}

export const toSource = (input: ThemeInput, path = 'theme.yaml'): Source =>
  typeof input === 'string' ? { path, text: input } : input;

/** A file's name without its folder and extensions. */
export const stemOf = ({ path }: Source): string =>
  path.replace(/^.*[\\/]/s, '').replace(/(?:\.theme|\.sassy|[.-]color-theme)?\.\w+$/i, '');
