import { existsSync } from 'node:fs';
import { formatDiagnostic, type Diagnostic } from '@huewright/diagnostics';
import type { Compilation } from 'webpack';

/** Gives a compilation the files to watch, and the problems to show. */
export function addFindings(
  compilation: Compilation,
  { diagnostics, files }: { diagnostics: Diagnostic[]; files: string[] },
): void {
  for (const file of files)
    compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file);
  for (const diagnostic of diagnostics.filter(({ severity }) => severity !== 'info')) {
    const { severity, file, line, column } = diagnostic;
    const error = new compilation.compiler.webpack.WebpackError(formatDiagnostic(diagnostic));
    Object.assign(error, { file, hideStack: true }, line && { loc: { start: { line, column } } });
    compilation[severity === 'error' ? 'errors' : 'warnings'].push(error);
  }
}
