import { DiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { escapeValue } from '../escape';
import { selectModes, type CssOptions } from '../options';
import { printStylesheet } from '../print';
import { createRules } from '../rules/create-rules';
import {
  declare,
  isLeftToPage,
  linkTo,
  namesItself,
  toProperty,
  type Rule,
} from '../rules/declarations';
import { createSpeller, isSetIn, listTargets, listVariables, type Variable } from '../variables';
import { assertDistinctUtilities, isPlainTheme, toUtilityName } from './names';

const SIZE = '(?:[0-9]?xs|sm|md|lg|[0-9]?xl)';

/** The variables of Tailwind 4's default theme, but for its colours, which a theme may replace. */
const themePatterns = (): string[] => [
  'spacing',
  `(?:breakpoint|container|inset-shadow|text-shadow)-${SIZE}`,
  `(?:radius|shadow|drop-shadow|blur)(?:-${SIZE})?`,
  String.raw`text-(?:xs|sm|base|lg|\d?xl)(?:--line-height)?`,
  'shadow-inner',
  'font-(?:sans|serif|mono)',
  'font-weight-(?:thin|(?:extra)?light|normal|medium|(?:semi|extra)?bold|black)',
  'tracking-(?:tight(?:er)?|normal|wide(?:r|st)?)',
  'leading-(?:tight|snug|normal|relaxed|loose)',
  'ease-(?:in|out|in-out)',
  'animate-(?:spin|ping|pulse|bounce)',
  'perspective-(?:dramatic|near|normal|midrange|distant)',
  'aspect-video',
  'max-width-prose',
  'default-(?:transition|font|mono-font)-.+',
];

/** The variables that its classes pass to each other, of those that a colour might be called. */
const WORKING_PATTERNS = [
  '(?:inset-|drop-|text-)?shadow(?:-color|-alpha)?',
  '(?:inset-)?ring(?:-offset)?-(?:color|shadow|width|inset)',
  'gradient-(?:from|via|to|stops|position)',
  'scrollbar-(?:thumb|track)',
  '(?:border|outline)-style',
  'content|contrast|invert|sepia|grayscale|brightness|saturate|opacity',
];

function createPattern(): RegExp {
  const theme = themePatterns().join('|');
  return new RegExp(`^(?:(?:tw-)?(?:${theme})|tw-(?:${WORKING_PATTERNS.join('|')}))$`);
}
const OWN_VARIABLE = /* @__PURE__ */ createPattern();

/** Whether Tailwind 4 has a variable of this name, which a colour must not overwrite. */
const isTailwindsOwn = (name: string): boolean => OWN_VARIABLE.test(name);

/** Tailwind makes classes from such a theme, and declares none of its variables. */
const UNDECLARED = '@theme inline reference';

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
function createPlainThemes(variables: Variable[], mode: string, options: CssOptions): Rule[] {
  const renamed = variables
    .filter((one) => isSetIn(one, mode))
    .map((variable) => ({ ...variable, name: toThemeName(variable) }));
  const spell = createSpeller(renamed, options, {
    colour: escapeValue,
    reference: (name, colour) =>
      namesItself(name, colour)
        ? undefined
        : `--theme(${toProperty(name)}, ${escapeValue(colour)})`,
  });
  const declarations = declare(renamed, (one) => spell(one, [mode]));
  const own = {
    selectors: ['@theme'],
    declarations: declarations.filter((one) => !isLeftToPage(one)),
  };
  const pages = { selectors: [UNDECLARED], declarations: declarations.filter(isLeftToPage) };
  return pages.declarations.length > 0 ? [own, pages] : [own];
}

/** A colour called `text-base` or `spacing` goes by its theme name, to leave Tailwind's alone. */
const avoidOwnNames = (variables: Variable[]): Variable[] =>
  variables.map((one) => (isTailwindsOwn(one.name) ? { ...one, name: toThemeName(one) } : one));

/** `inline` puts our own variable in each class, so that it follows the nearest `data-theme`. */
function createLinkedThemes(variables: Variable[]): Rule[] {
  const renamed: Rule = { selectors: ['@theme inline'], declarations: [] };
  const shared: Rule = { selectors: [UNDECLARED], declarations: [] };
  for (const variable of variables) {
    const name = toThemeName(variable);
    const target = isTailwindsOwn(variable.name) ? name : variable.name;
    const { declarations } = name === target ? shared : renamed;
    declarations.push({ property: toProperty(name), value: linkTo(target, variable) });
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
    return printStylesheet(set, createPlainThemes(variables, modes[0], options), options.minify);
  const targets = avoidOwnNames(listTargets(set, variables, options));
  const rules = createRules(set, avoidOwnNames(variables), targets, options);
  return printStylesheet(set, [...createLinkedThemes(variables), ...rules], options.minify);
}
