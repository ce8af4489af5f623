import { DiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { escapeValue } from '../escape';
import { selectModes, type CssOptions } from '../options';
import { printStylesheet } from '../print';
import { createRules } from '../rules/create-rules';
import { declare, toProperty, toReference, type Rule } from '../rules/declarations';
import { createSpeller, listTargets, listVariables, type Variable } from '../variables';
import { assertDistinctUtilities, isPlainTheme, toUtilityName } from './names';
import { isTailwindsOwn } from './own-variables';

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

/** Under `prefix(tw)` Tailwind renames the theme's variables, and only `--theme()` keeps up. */
function createPlainTheme(variables: Variable[], mode: string, options: CssOptions): Rule {
  const renamed = variables.map((variable) => ({ ...variable, name: toThemeName(variable) }));
  const spell = createSpeller(renamed, options, {
    colour: escapeValue,
    reference: (name, colour) => `--theme(${toProperty(name)}, ${escapeValue(colour)})`,
  });
  return { selectors: ['@theme'], declarations: declare(renamed, (one) => spell(one, [mode])) };
}

/** A colour called `text-base` or `spacing` goes by its theme name, to leave Tailwind's alone. */
const avoidOwnNames = (variables: Variable[]): Variable[] =>
  variables.map((one) => (isTailwindsOwn(one.name) ? { ...one, name: toThemeName(one) } : one));

/**
 * `inline` puts our own variable in each class, so that it follows the nearest `data-theme`.
 * `reference` keeps Tailwind from declaring a variable that has the same name as ours.
 */
function createLinkedThemes(variables: Variable[]): Rule[] {
  const renamed: Rule = { selectors: ['@theme inline'], declarations: [] };
  const shared: Rule = { selectors: ['@theme inline reference'], declarations: [] };
  for (const variable of variables) {
    const name = toThemeName(variable);
    const target = isTailwindsOwn(variable.name) ? name : variable.name;
    const { declarations } = name === target ? shared : renamed;
    declarations.push({ property: toProperty(name), value: toReference(target) });
  }
  return [renamed, shared].filter(({ declarations }) => declarations.length > 0);
}

/**
 * A Tailwind 4 stylesheet: a `@theme`, and the variables that switch it between modes.
 *
 * @example
 * import { toTailwind } from 'huewright/css';
 * import { createTokenSet } from 'huewright/tokens';
 *
 * const theme = toTailwind(createTokenSet());
 * theme.match(/--color-hw-blue: .+/)?.[0]; // => '--color-hw-blue: var(--hw-blue);'
 */
export function toTailwind(set: TokenSet, options: CssOptions = {}): string {
  const variables = listVariables(set, options);
  assertDistinctUtilities(variables);
  assertNoWildcards(variables);
  const modes = selectModes(set, options);
  if (isPlainTheme(modes, options))
    return printStylesheet(set, [createPlainTheme(variables, modes[0], options)], options.minify);
  const targets = avoidOwnNames(listTargets(set, variables, options));
  const rules = createRules(set, avoidOwnNames(variables), targets, options);
  return printStylesheet(set, [...createLinkedThemes(variables), ...rules], options.minify);
}
