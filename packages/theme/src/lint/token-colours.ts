import { didYouMean } from '@huewright/diagnostics';
import { settingsOf, type TokenColourRule } from '../compile/rules';
import type { Fields } from '../document/document';
import { RULE_SETTINGS } from '../editor-terms';
import { describePlace, quote, type Problems } from '../problems';
import { listSelectors, type Selector } from '../resolve/textmate';
import type { Place } from '../syntax/node';
import { lintSettings } from './settings';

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
