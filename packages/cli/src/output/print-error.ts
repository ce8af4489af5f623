import { escapeForTerminal, isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import { fail, note, printDiagnostics, printJson } from './terminal';

const MOST_CAUSES = 5;

/** The stack traces of errors and their causes, for `--nerd`. */
export function printStacks(errors: readonly unknown[]): void {
  for (let error of errors)
    for (let depth = 0; error instanceof Error && depth < MOST_CAUSES; depth++) {
      const lines = (error.stack ?? error.message).split('\n').map(escapeForTerminal);
      note(`${depth ? 'Caused by ' : ''}${lines.join('\n')}`);
      error = error.cause;
    }
}

/** Reports what a command threw, and fails the process. */
export function printError(
  error: unknown,
  { json, nerd }: { json?: boolean; nerd?: boolean },
): void {
  const reason = error instanceof Error ? error.message : String(error);
  const diagnostics: Diagnostic[] = isDiagnosticError(error)
    ? error.diagnostics
    : [
        {
          severity: 'error',
          code: 'unexpected-error',
          message: nerd ? reason : `${reason} (--nerd shows where it came from)`,
        },
      ];
  if (json) printJson({ ok: false, diagnostics });
  else printDiagnostics(diagnostics);
  if (nerd) printStacks([error]);
  fail();
}
