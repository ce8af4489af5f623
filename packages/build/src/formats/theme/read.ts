import type { Source } from '@huewright/diagnostics';
import { compileTheme } from '@huewright/theme';
import type { TokenSet } from '@huewright/tokens';
import type { ReadContext } from '../../plugins/plugin';

export function readTheme(source: Source, context: ReadContext): TokenSet | undefined {
  const { set, diagnostics } = compileTheme(source, context);
  diagnostics.forEach((diagnostic) => context.report(diagnostic));
  if (set?.extensions?.vscode) context.setDefaultFormat('vscode');
  return set;
}
