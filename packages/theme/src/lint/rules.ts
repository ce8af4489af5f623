// The mistakes in `tokenColors` and `semanticTokenColors` that VS Code passes over in silence.
import { didYouMean } from '@huewright/diagnostics';
import { settingsOf } from '../compile/editor-theme';
import type { Settings, TokenColourRule, VsCodeTheme } from '../compile/editor-theme';
import type { Fields, Style, ThemeDocument } from '../document/document';
import {
  COLOUR_KEYWORDS,
  COLOUR_SETTINGS,
  RULE_SETTINGS,
  SEMANTIC_MODIFIERS,
  SEMANTIC_SETTINGS,
  SEMANTIC_TYPES,
  STYLE_FLAGS,
} from '../editor-terms';
import { describePlace, quote, type Problems } from '../problems';
import { listSelectors, parseSemanticSelector, semanticId } from '../selectors';
import type { Selector, SemanticSelector } from '../selectors';
import type { Node, Place } from '../syntax/node';

/** The settings of a rule or a semantic selector, as written and as evaluated. */
interface SettingsUnderLint {
  /** What messages call their owner. */
  label: string;
  place: Place;
  nodes: Map<string, Node>;
  values: Settings;
  known: string[];
}

function lintFontStyle(value: unknown, place: Place, problems: Problems): void {
  for (const word of String(value).split(' ')) {
    if (!word || word.includes('$') || STYLE_FLAGS.includes(word)) continue;
    const advice =
      didYouMean(word, STYLE_FLAGS) ||
      ` Use ${STYLE_FLAGS.join(', ')} with spaces between them, or "" for none.`;
    problems.warning(
      'invalid-font-style',
      `${quote(word)} is no fontStyle, and VS Code ignores it.${advice}`,
      place,
    );
  }
}

function lintSettings(
  { label, place, nodes, values, known }: SettingsUnderLint,
  problems: Problems,
): void {
  if (nodes.size === 0)
    problems.info(
      'empty-settings',
      `The settings of ${label} are empty. Add some, or remove it.`,
      place,
    );
  for (const [name, node] of nodes) {
    const value = values[name];
    if (!known.includes(name)) {
      const advice = didYouMean(name, known) || ` The settings are ${known.join(', ')}.`;
      problems.info(
        'unknown-setting',
        `${quote(name)} is an unknown setting, and VS Code ignores it.${advice}`,
        node,
      );
    } else if (name === 'fontStyle') lintFontStyle(value, node, problems);
    else if (COLOUR_SETTINGS.includes(name) && COLOUR_KEYWORDS.includes(String(value)))
      problems.warning(
        'invalid-colour',
        `${quote(value)} is not a colour, and VS Code ignores it. Remove the setting.`,
        node,
      );
    else if (STYLE_FLAGS.includes(name) && typeof value !== 'boolean')
      problems.warning(
        'invalid-font-style',
        `"${name}" must be true or false, not ${quote(value)}.`,
        node,
      );
  }
}

const RULE_KEYS = ['name', 'scope', 'settings'];

export const labelOf = ({ name }: TokenColourRule, i: number): string =>
  name === undefined ? `rule ${i + 1}` : `the rule ${quote(name)}`;

/** Where a rule writes a selector: its item where the scopes are a list. */
function placeOfSelector(rule: Fields, { text }: Selector): Place {
  const scope = rule.fields.get('scope');
  const items = scope?.kind === 'list' ? scope.items : [];
  return items.find((item) => item.kind === 'scalar' && item.text.trim() === text) ?? scope ?? rule;
}

/** Order matters only between equal selectors, so a broad scope before a narrow one is no fault. */
function lintDuplicates(written: Fields[], rules: TokenColourRule[], problems: Problems): void {
  const latest = new Map<string, Selector>();
  for (const selector of listSelectors(rules)) {
    const { text, rule } = selector;
    const earlier = latest.get(text);
    latest.set(text, selector);
    if (!earlier) continue;
    const place = placeOfSelector(written[rule]!, selector);
    if (earlier.rule === rule) {
      if (text)
        problems.info(
          'duplicate-scope',
          `${quote(text)} is listed twice in this rule. Remove one.`,
          place,
        );
      continue;
    }
    const other = `${labelOf(rules[earlier.rule]!, earlier.rule)} (${describePlace(placeOfSelector(written[earlier.rule]!, earlier))})`;
    const shared = selector.settings.filter((name) => earlier.settings.includes(name));
    const outcome =
      shared.length > 0
        ? `This later rule wins ${shared.join(' and ')}.`
        : 'The settings of both apply.';
    if (text)
      problems.warning(
        'duplicate-scope',
        `The scope ${quote(text)} is also in ${other}. ${outcome} Keep it in one rule.`,
        place,
      );
    else
      problems.warning(
        'several-defaults',
        `This rule is a global default, with no scope, and so is ${other}. ${outcome} Merge them.`,
        place,
      );
  }
}

export function lintTokenColours(
  written: Fields[],
  rules: TokenColourRule[],
  problems: Problems,
): void {
  written.forEach((rule, i) => {
    const label = labelOf(rules[i]!, i);
    const nodes = settingsOf(rule);
    const place = rule.fields.get('settings') ?? rule;
    if (nodes)
      lintSettings(
        { label, place, nodes, values: rules[i]!.settings!, known: RULE_SETTINGS },
        problems,
      );
    else
      problems.error(
        'missing-settings',
        `The settings of ${label} are missing. Add a map "settings" with a foreground or a fontStyle.`,
        place,
      );
    for (const [key, node] of rule.fields)
      if (!RULE_KEYS.includes(key)) {
        const advice =
          didYouMean(key, RULE_KEYS) ||
          (RULE_SETTINGS.includes(key) ? ' Move it under "settings".' : '');
        problems.info(
          'unknown-setting',
          `${quote(key)} is no part of a rule, and VS Code ignores it.${advice}`,
          node,
        );
      }
  });
  lintDuplicates(written, rules, problems);
}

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
