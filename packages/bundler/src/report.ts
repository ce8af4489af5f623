import { formatDiagnostic, type Diagnostic } from '@huewright/diagnostics';
import type { UnpluginContext, UnpluginMessage } from 'unplugin';

function toMessage(diagnostic: Diagnostic, message: string): UnpluginMessage {
  const { file, line, column = 1 } = diagnostic;
  // Bundlers count columns from 0.
  const loc = line === undefined ? undefined : { file, line, column: column - 1 };
  return { message, id: file, loc };
}

/** Hands diagnostics to a bundler. The errors go as one, since Rollup and Vite stop at the first. */
export function report(
  context: UnpluginContext,
  diagnostics: Diagnostic[],
  onError?: (error: UnpluginMessage) => void,
): void {
  for (const warning of diagnostics.filter(({ severity }) => severity === 'warning'))
    context.warn(toMessage(warning, formatDiagnostic(warning)));
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (!errors[0]) return;
  const error = toMessage(errors[0], errors.map((one) => formatDiagnostic(one)).join('\n'));
  onError?.(error);
  context.error(error);
}
