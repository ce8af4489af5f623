import { isDiagnosticError, type Source } from '@huewright/diagnostics';
import type { ThemeLoader } from './options';
import { quote, type Problems } from './problems';
import type { Place } from './syntax/node';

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
