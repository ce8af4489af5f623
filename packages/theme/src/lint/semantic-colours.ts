import { didYouMean } from '@huewright/diagnostics';
import type { VsCodeTheme } from '../compile/editor-theme';
import type { Style, ThemeDocument } from '../document/document';
import {
  SEMANTIC_MODIFIERS,
  SEMANTIC_SETTINGS,
  SEMANTIC_TYPES,
  STYLE_FLAGS,
} from '../editor-terms';
import { describePlace, quote, type Problems } from '../problems';
import {
  parseSemanticSelector,
  semanticId,
  type SemanticSelector,
} from '../resolve/semantic-selector';
import { lintSettings } from './settings';

/** Extensions add types and modifiers of their own, so an unknown one is only a notice. */
function lintWords({ type, modifiers }: SemanticSelector, style: Style, problems: Problems): void {
  const notice = (word: string, kind: string, known: string[]): void => {
    if (word === '*' || known.includes(word)) return;
    const message = `${quote(word)} is no standard token ${kind}, so it matches only where an extension adds it.`;
    problems.info('unknown-selector', message + didYouMean(word, known), style);
  };
  notice(type, 'type', SEMANTIC_TYPES);
  for (const modifier of modifiers) notice(modifier, 'modifier', SEMANTIC_MODIFIERS);
}

function lintSelectors({ semantic }: ThemeDocument, problems: Problems): void {
  const seen = new Map<string, [string, Style]>();
  for (const [text, style] of semantic) {
    const selector = parseSemanticSelector(text);
    if (!selector) {
      const message = `The selector ${quote(text)} is malformed, and matches nothing. Write type.modifier:language, where the type may be *.`;
      problems.error('invalid-selector', message, style);
      continue;
    }
    lintWords(selector, style, problems);
    const twin = seen.get(semanticId(selector));
    if (twin)
      problems.warning(
        'duplicate-selector',
        `${quote(text)} is the same selector as ${quote(twin[0])} (${describePlace(twin[1])}). Merge them.`,
        style,
      );
    seen.set(semanticId(selector), [text, style]);
  }
}

export function lintSemanticColours(
  document: ThemeDocument,
  theme: VsCodeTheme,
  problems: Problems,
): void {
  lintSelectors(document, problems);
  for (const [text, place] of document.semantic) {
    const { fields: nodes } = place;
    const value = theme.semanticTokenColors[text];
    const values = typeof value === 'object' ? value : { foreground: value };
    lintSettings({ label: quote(text), place, nodes, values, known: SEMANTIC_SETTINGS }, problems);
    for (const flag of nodes.has('fontStyle') ? STYLE_FLAGS.filter((flag) => nodes.has(flag)) : [])
      problems.warning(
        'conflicting-style',
        `"${flag}" conflicts with "fontStyle", which sets every style and wins. Use one of the two.`,
        nodes.get(flag)!,
      );
    if (nodes.has('background'))
      problems.warning(
        'unknown-setting',
        'VS Code gives semantic tokens no background. Remove it.',
        nodes.get('background')!,
      );
  }

  const [first] = document.semantic.values();
  if (first && theme.semanticHighlighting !== true) {
    const message =
      'VS Code ignores semantic colours unless the theme asks for them. Set "semanticHighlighting: true" under "config.custom".';
    problems.error('semantic-highlighting-off', message, first);
  }
}
