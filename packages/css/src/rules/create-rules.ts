import type { TokenSet } from '@huewright/tokens';
import { escapeValue } from '../escape';
import { assertOneOf, DARK_MODES, selectModes, type CssOptions } from '../options';
import { createSpeller, isSetIn, type Spelling, type Variable } from '../variables';
import { createAxisRules } from './axis-rules';
import { CSS_SPELLING, declare, withoutComments, type Rule } from './declarations';
import { listAxes } from './markers';
import { createModeRules } from './mode-rules';
import { splitSelector } from './selectors';

const SUPPORTS = '@supports (color: oklch(0 0 0)) and (color: color(display-p3 0 0 0))';

/**
 * A browser takes any text for a custom property, so the usual two declarations in a row would
 * never fall back. The rules are written in sRGB, and then again under `@supports`.
 */
function withSrgbFallback(
  createRules: (spelling: Spelling) => Rule[],
  toSrgb: (colour: string) => string,
): Rule[] {
  const fallback = createRules({
    ...CSS_SPELLING,
    colour: (colour) => escapeValue(toSrgb(colour)),
  });
  const exact = createRules(CSS_SPELLING);
  const wide = new Set<string>();
  exact.forEach(({ declarations }, i) =>
    declarations.forEach(({ property, value }, j) => {
      if (value !== fallback[i]?.declarations[j]?.value) wide.add(property);
    }),
  );
  // A variable that is wide in one mode is repeated in all, since the later rule would beat them.
  const repeated = exact.map(({ within = [], selectors, declarations }) => ({
    within: [SUPPORTS, ...within],
    selectors,
    declarations: withoutComments(declarations.filter(({ property }) => wide.has(property))),
  }));
  return [...fallback, ...repeated];
}

/**
 * The rules that declare the variables, and switch them between modes. `targets` are the variables
 * that an alias may point at.
 */
export function createRules(
  set: TokenSet,
  variables: Variable[],
  targets: Variable[],
  options: CssOptions,
): Rule[] {
  const { selector = ':root', darkMode = 'auto', fallback } = options;
  assertOneOf('dark-mode strategy', darkMode, DARK_MODES);
  const scopes = splitSelector(selector);
  const modes = selectModes(set, options);
  const axes = listAxes(set, modes);

  function create(spelling: Spelling): Rule[] {
    const spell = createSpeller(targets, options, spelling);
    if (modes.length === 1) {
      const present = variables.filter((one) => isSetIn(one, modes[0]));
      return [{ selectors: scopes, declarations: declare(present, (one) => spell(one, modes)) }];
    }
    const plan = { variables, modes, axes, scopes, darkMode, spell };
    return axes.length > 1 ? createAxisRules(plan) : createModeRules(plan);
  }

  const rules = fallback ? withSrgbFallback(create, fallback) : create(CSS_SPELLING);
  return rules.filter(({ declarations }) => declarations.length > 0);
}
