import { hasErrors, LIMITS, type Diagnostic } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { compose } from '../document/compose';
import type { ThemeDocument } from '../document/document';
import { listModes, mainMode } from '../document/modes';
import { createEvaluator, type Evaluator } from '../expression/evaluator';
import type { CallListener } from '../expression/interpreter';
import { toSource, type ThemeInput, type ThemeOptions } from '../options';
import { createProblems, limitAt, type Problems } from '../problems';
import { createCharts } from './charts';
import { evaluateEditorTheme, type VsCodeTheme } from './editor-theme';
import { readMetadata } from './metadata';
import { readPairs, tokenIdOf, type DeclaredPair } from './pairs';
import { reportStrays } from './strays';
import { createTokens } from './tokens';

/** What a set keeps under `extensions.vscode`: a theme for each mode, the main one first. */
export type EditorThemes = { mode: string; theme: VsCodeTheme }[];

/** All that evaluation found, sound or not. */
export interface Evaluation {
  document: ThemeDocument;
  evaluators: Evaluator[];
  pairs: DeclaredPair[];
  editorThemes: EditorThemes;
  set: TokenSet;
}

export function evaluateDocument(
  document: ThemeDocument,
  problems: Problems,
  onCall?: CallListener,
): Evaluation {
  const modes = listModes(document);
  const evaluators = modes.map((mode) => createEvaluator(document, mode, problems, onCall));
  const metadata = readMetadata(document, problems);
  const tokens = createTokens(evaluators);
  const charts = createCharts(document, evaluators, problems);
  const pairs = readPairs(document, evaluators, problems);
  const set: TokenSet = {
    metadata,
    modes,
    tokens: tokens.concat(charts.tokens),
    palettes: charts.palettes,
    prefixes: { raw: 'palette', semantic: 'color' },
  };
  if (set.tokens.length > LIMITS.tokens) problems.add(limitAt('tokens', 'This theme', document));

  const first = evaluators[0]!;
  if (pairs.length > 0)
    set.pairs = pairs.map(({ foreground, background, ratio }) => ({
      foreground: tokenIdOf(foreground, first),
      background: tokenIdOf(background, first),
      ratio,
    }));
  const page = document.background && { name: 'background', node: document.background };
  if (page)
    set.backgrounds = Object.fromEntries(
      evaluators.map(({ mode, colourOf, cssOf }) => [mode, (cssOf(page) ?? colourOf(page))!]),
    );

  const main = mainMode(document);
  const hasEditorTheme =
    document.hasEditorTheme || evaluators.some(({ scope }) => scope.colors.size > 0);
  const editorThemes = (hasEditorTheme ? evaluators : [])
    .map((evaluator) => ({
      mode: evaluator.mode,
      theme: evaluateEditorTheme(document, metadata.name, evaluator, problems),
    }))
    .sort((a, b) => Number(b.mode === main) - Number(a.mode === main));
  if (hasEditorTheme) set.extensions = { vscode: editorThemes };

  reportStrays(document, evaluators, problems);
  if (set.tokens.length === 0 && !hasEditorTheme && !hasErrors(problems.list()))
    problems.error(
      'empty-theme',
      document.source.text.includes('$value')
        ? 'This looks like DTCG tokens, which are read from JSON. Save it as a .tokens.json, and use "huewright build" or "validate".'
        : 'This file has no colours. Add a "palette", "vars" or "theme".',
      document,
    );
  return { document, evaluators, pairs, editorThemes, set };
}

/**
 * Compiles a theme to a token set, which is missing where there are errors. Bad input never throws.
 *
 * @example
 * import { compileTheme } from 'huewright/theme';
 *
 * const { set } = compileTheme('palette:\n  shadow: alpha(black, 0.5)');
 * set?.tokens[0]?.values; // => { light: { colour: '#00000080' } }
 */
export function compileTheme(
  input: ThemeInput,
  options: ThemeOptions = {},
): { set?: TokenSet; diagnostics: Diagnostic[] } {
  const problems = createProblems();
  const document = compose(toSource(input), options, problems);
  const evaluation = document && evaluateDocument(document, problems);
  const diagnostics = problems.list();
  return evaluation && !hasErrors(diagnostics)
    ? { set: evaluation.set, diagnostics }
    : { diagnostics };
}
