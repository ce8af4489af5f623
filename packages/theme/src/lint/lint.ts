import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { evaluateDocument } from '../compile/compile';
import { compose } from '../document/compose';
import { toSource, type ThemeInput, type ThemeOptions } from '../options';
import { createProblems } from '../problems';
import { watchCalls } from './calls';
import { lintContrast } from './contrast';
import { lintSemanticColours } from './semantic-colours';
import { lintTokenColours } from './token-colours';
import { lintUnused } from './unused';

export interface LintOptions extends ThemeOptions {
  /** Fail on warnings too. */
  strict?: boolean;
}

/**
 * All that compiling reports, and the mistakes that still compile, across a theme's imports.
 *
 * @example
 * import { lintTheme } from 'huewright/theme';
 *
 * const { diagnostics } = lintTheme('palette:\n  ink: lighten(black, 10)');
 * diagnostics.map(({ code }) => code); // => ['no-effect']
 */
export function lintTheme(
  input: ThemeInput,
  options: LintOptions = {},
): { ok: boolean; diagnostics: Diagnostic[] } {
  const problems = createProblems();
  const document = compose(toSource(input), options, problems);
  if (document) {
    const calls = watchCalls();
    const evaluation = evaluateDocument(document, problems, calls.onCall);
    calls.report(problems);
    lintUnused(evaluation, problems);
    lintContrast(evaluation, problems);
    for (const { theme } of evaluation.editorThemes) {
      lintTokenColours(document.rules, theme.tokenColors, problems);
      lintSemanticColours(document, theme, problems);
    }
  }
  const diagnostics = problems.list();
  const hasWarnings = diagnostics.some(({ severity }) => severity === 'warning');
  return { ok: !hasErrors(diagnostics) && !(options.strict && hasWarnings), diagnostics };
}
