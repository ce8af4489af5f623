// The files that a theme comes from.
import { describeCycle, isDiagnosticError, type Source } from '@huewright/diagnostics';
import { quote, type Problems } from './problems';
import type { Place } from './syntax/node';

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

/** Loads a file that another one names at `place`, which is where a failure is reported. */
export function loadFile(
  path: string,
  place: Place,
  load: ThemeLoader | undefined,
  problems: Problems,
): Source | undefined {
  let reason = load ? 'There is no such file.' : 'No `load` function was given to read it with.';
  let code = 'unreadable-import';
  try {
    const source = load?.(path, place.source.path);
    if (source) return source;
  } catch (error) {
    reason = error instanceof Error ? error.message : String(error);
    if (isDiagnosticError(error)) code = error.diagnostics[0]?.code ?? code;
  }
  problems.error(code, `Cannot import ${quote(path)}. ${reason}`, place);
}

/** The cycle that `path` closes in a trail of files, without the folder that they share. */
export function describeFileCycle(trail: string[], path: string): string {
  const paths = trail.slice(trail.indexOf(path));
  let folder = path.replace(/[^\\/]*$/, '');
  while (!paths.every((each) => each.startsWith(folder))) folder = folder.replace(/[^\\/]*.$/s, '');
  return describeCycle(paths, 0, (each) => each.slice(folder.length));
}
