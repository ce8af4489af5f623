import { didYouMean, hasErrors, LIMITS, type Diagnostic } from '@huewright/diagnostics';
import type { TokenSet, TokenSetMetadata } from '@huewright/tokens';
import { compose } from '../document/compose';
import { configValues } from '../document/config';
import { idOf, listModes, mainMode, METADATA_KEYS, schemeOf } from '../document/document';
import type { Entry, ThemeDocument } from '../document/document';
import { createEvaluator, type CallListener, type Evaluator } from '../expression/evaluator';
import { fillText, lookUpIn } from '../expression/references';
import { stemOf, toSource, type ThemeInput, type ThemeOptions } from '../input';
import { createProblems, limitAt, quote, type Problems } from '../problems';
import { textOf } from '../syntax/node';
import { createCharts } from './charts';
import { evaluateEditorTheme, type VsCodeTheme } from './editor-theme';
import { readPairs, type DeclaredPair } from './pairs';
import { createTokens, reportIdleOverrides, reportUnusedText } from './tokens';

/** What a set keeps under `extensions.vscode`: a theme for each mode, the main one first. */
export type EditorThemes = { mode: string; theme: VsCodeTheme }[];

/** All that evaluation found, sound or not. */
export interface Evaluation {
  document: ThemeDocument;
  problems: Problems;
  evaluators: Evaluator[];
  pairs: DeclaredPair[];
  editorThemes: EditorThemes;
  set: TokenSet;
}

function readMetadata(document: ThemeDocument, problems: Problems): TokenSetMetadata {
  const { config, source } = document;
  const type = config.get('type');
  if (type && !schemeOf(document)) {
    const advice = didYouMean(textOf(type)!, ['light', 'dark']) || ' Use "light" or "dark".';
    problems.warning('unknown-type', `${quote(textOf(type))} is no type of theme.${advice}`, type);
  }

  const values = configValues(config);
  values.delete('name');
  const name = textOf(config.get('name'));
  const metadata: TokenSetMetadata = {
    name: name === undefined ? stemOf(source) : fillText(name, lookUpIn(values)),
  };
  for (const key of METADATA_KEYS) {
    const text = values.get(key) ?? (key === 'licence' ? values.get('license') : undefined);
    if (text !== undefined) metadata[key] = text;
  }
  return metadata;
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
  const charts = createCharts(evaluators);
  const pairs = readPairs(evaluators);
  const set: TokenSet = {
    metadata,
    modes,
    tokens: tokens.concat(charts.tokens),
    palettes: charts.palettes,
    prefixes: { raw: 'palette', semantic: 'color' },
  };
  if (set.tokens.length > LIMITS.tokens) problems.add(limitAt('tokens', 'This theme', document));

  const tokenIdOf = (side: Entry): string => idOf(evaluators[0]!.aliasOf(side)!);
  if (pairs.length > 0)
    set.pairs = pairs.map(({ foreground, background, ratio }) => ({
      foreground: tokenIdOf(foreground),
      background: tokenIdOf(background),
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
      theme: evaluateEditorTheme(metadata.name, evaluator),
    }))
    .sort((a, b) => Number(b.mode === main) - Number(a.mode === main));
  if (hasEditorTheme) set.extensions = { vscode: editorThemes };

  // These would otherwise be lost in silence. What is used is known only now.
  reportUnusedText(evaluators);
  reportIdleOverrides(evaluators);
  if (set.tokens.length === 0 && !hasEditorTheme && !hasErrors(problems.list()))
    problems.error(
      'empty-theme',
      document.source.text.includes('$value')
        ? 'This looks like DTCG tokens, which are read from JSON. Save it as a .tokens.json, and use "huewright build" or "validate".'
        : 'This file has no colours. Add a "palette", "vars" or "theme".',
      document,
    );
  return { document, problems, evaluators, pairs, editorThemes, set };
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
