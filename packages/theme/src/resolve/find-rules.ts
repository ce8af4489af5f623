import { didYouMean, locate, type Location } from '@huewright/diagnostics';
import { evaluateRule, settingsOf } from '../compile/editor-theme';
import type { ThemeDocument } from '../document/document';
import { STYLE_FLAGS } from '../editor-terms';
import { createEvaluator, type Evaluator } from '../expression/evaluator';
import { createProblems, quote } from '../problems';
import {
  listSelectors,
  matchScopes,
  parseSemanticSelector,
  semanticId,
  semanticScore,
  wordsOf,
} from '../selectors';
import type { Selector, Winners } from '../selectors';
import type { Node, Place } from '../syntax/node';

export interface RuleSummary {
  /** Empty for a rule with no scope. */
  selector: string;
  name?: string;
  location: Location;
}

export interface Found {
  settings: { name: string; node: Node; rule?: RuleSummary }[];
  /** The rules that are written for just what was asked. */
  exact: RuleSummary[];
}

const summarise = (selector: string, { source, offset }: Place, name?: unknown): RuleSummary => ({
  selector,
  ...(name !== undefined && { name: String(name) }),
  location: locate(source, offset),
});

/** The settings that a scope gets, or why there are none. */
export function findTokenColour(query: string, { document, mode }: Evaluator): Found | string {
  // Mistakes in rules that have no part in the answer are not this query's.
  const aside = createEvaluator(document, mode, createProblems());
  const rules = document.rules.map((rule) => evaluateRule(rule, aside));
  const selectors = listSelectors(rules);
  const exactly = (text: string): Selector[] =>
    selectors
      .filter((selector) => selector.text === text)
      .filter(({ rule }, i, all) => rule !== all[i - 1]?.rule);

  const asked = wordsOf(query).join(' ');
  const [, stem = '', number] = /^(.+)\.(\d+)$/.exec(asked) ?? [];
  const picks = number !== undefined && exactly(asked).length === 0 && exactly(stem).length > 0;
  const scope = picks ? stem : asked;
  const exact = exactly(scope);
  const picked = picks ? exact[Number(number) - 1] : undefined;
  if (picks && !picked)
    return `There is no rule ${number} for ${quote(scope)}. The number runs from 1 to ${exact.length}.`;

  const nested = wordsOf(scope).filter((word) => word !== '>');
  const winners: Winners = picked
    ? new Map(picked.settings.map((name) => [name, picked]))
    : matchScopes(selectors, nested);
  const known = selectors.map(({ text }) => text);
  if (winners.size === 0 && exact.length === 0)
    return `No rule covers ${quote(scope)}, so it has the editor's own foreground.${didYouMean(scope, known)}`;
  const describe = ({ text, rule }: Selector): RuleSummary =>
    summarise(text, document.rules[rule]!, rules[rule]!.name);
  return {
    exact: exact.map(describe),
    settings: [...winners].map(([name, selector]) => ({
      name,
      node: settingsOf(document.rules[selector.rule]!)!.get(name)!,
      rule: describe(selector),
    })),
  };
}

/** The settings that a semantic token gets, or why there are none. */
export function findSemanticColour(query: string, { semantic }: ThemeDocument): Found | string {
  const token = parseSemanticSelector(query.trim());
  if (!token)
    return `${quote(query)} is no semantic token. Write type.modifier:language, such as variable.readonly.`;
  const matches = [...semantic]
    .flatMap(([text, style]) => {
      const selector = parseSemanticSelector(text);
      const score = selector && semanticScore(selector, token);
      if (!selector || score === undefined) return [];
      return {
        style,
        score,
        rule: summarise(text, style),
        isExact: semanticId(selector) === semanticId(token),
      };
    })
    .sort((a, b) => a.score - b.score);
  if (matches.length === 0)
    return `No semantic rule covers ${quote(query)}, so "tokenColors" decides.${didYouMean(query, semantic.keys())}`;

  const winners = new Map<string, Found['settings'][number]>();
  for (const { style, rule } of matches) {
    // A `fontStyle` sets all four flags.
    const hasFontStyle = style.fields.has('fontStyle');
    if (hasFontStyle) for (const flag of STYLE_FLAGS) winners.delete(flag);
    for (const [name, node] of style.fields)
      if (!(hasFontStyle && STYLE_FLAGS.includes(name))) winners.set(name, { name, node, rule });
  }
  return {
    settings: [...winners.values()],
    exact: matches.filter(({ isExact }) => isExact).map(({ rule }) => rule),
  };
}
