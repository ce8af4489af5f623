import { isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import { isHookError } from '@huewright/hooks';
import { messageOf } from '../problem';

/** What every run tells of itself. */
export interface Findings {
  /** Whether it ended with no error. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Each file that was read or looked for, as an absolute path: what to watch. */
  files: string[];
  /** The errors that were thrown and turned into diagnostics, for their stack traces. */
  thrown: unknown[];
}

export function diagnosticsOf(error: unknown): Diagnostic[] {
  const fromPlugin = isHookError(error);
  const cause = fromPlugin ? error.cause : error;
  if (isDiagnosticError(cause)) return cause.diagnostics;
  const code = fromPlugin ? 'plugin-failed' : 'unexpected-error';
  return [{ severity: 'error', code, message: messageOf(error) }];
}

/** The findings of a run that `error` stopped. */
export const stoppedBy = (error: unknown, files: Iterable<string> = []): Findings => ({
  ok: false,
  diagnostics: diagnosticsOf(error),
  files: [...files],
  thrown: [error],
});
