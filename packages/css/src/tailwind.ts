import { DiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { selectModes, type CssOptions } from './options';
import { printStylesheet } from './print';
import { createRules, CSS_SPELLING, toProperty, toReference, type Rule } from './rules';
import { assertDistinctUtilities, toUtilityName } from './tailwind-names';
import { createSpeller, listVariables, type Variable } from './variables';

const toThemeName = (variable: Variable): string =>
  `${variable.stops ? 'background-image' : 'color'}-${toUtilityName(variable)}`;

/** Tailwind unescapes a name, and then takes a final `-*` for an order to clear that namespace. */
function assertNoWildcards(variables: Variable[]): void {
  const problems = variables
    .filter((variable) => toThemeName(variable).endsWith('-*'))
    .map(({ name }): Diagnostic => ({
      severity: 'error',
      code: 'reserved-name',
      message: `Tailwind reads the name "${name}" as a wildcard. Rename it without the final "*".`,
    }));
  if (problems.length > 0) throw new DiagnosticError(problems);
}

/** With one mode, the theme can hold the colours itself. */
function createPlainTheme(variables: Variable[], mode: string, options: CssOptions): Rule {
  const renamed = variables.map((variable) => ({ ...variable, name: toThemeName(variable) }));
  const spell = createSpeller(renamed, options, CSS_SPELLING);
  return {
    selectors: ['@theme'],
    declarations: renamed.map((one) => ({
      property: toProperty(one.name),
      value: spell(one, [mode]),
      comment: one.token?.description,
    })),
  };
}

/**
 * `inline` puts our own variable in each class, so that it follows the nearest `data-theme`.
 * `reference` keeps Tailwind from declaring a variable that has the same name as ours.
 */
function createLinkedThemes(variables: Variable[]): Rule[] {
  const renamed: Rule = { selectors: ['@theme inline'], declarations: [] };
  const shared: Rule = { selectors: ['@theme inline reference'], declarations: [] };
  for (const variable of variables) {
    const name = toThemeName(variable);
    const { declarations } = name === variable.name ? shared : renamed;
    declarations.push({ property: toProperty(name), value: toReference(variable.name) });
  }
  return [renamed, shared].filter(({ declarations }) => declarations.length > 0);
}

/** A Tailwind 4 stylesheet: a `@theme`, and the variables that switch it between modes. */
export function toTailwind(set: TokenSet, options: CssOptions = {}): string {
  const variables = listVariables(set, options);
  assertDistinctUtilities(variables);
  assertNoWildcards(variables);
  const modes = selectModes(set, options);
  const rules =
    modes.length === 1 && options.selector === undefined
      ? [createPlainTheme(variables, modes[0], options)]
      : [...createLinkedThemes(variables), ...createRules(set, variables, options)];
  return printStylesheet(set, rules, options.minify);
}
