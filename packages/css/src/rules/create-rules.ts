import type { TokenSet } from '@huewright/tokens';
import { assertOneOf, DARK_MODES, selectModes, type CssOptions } from '../options';
import { createSpeller, isSetIn, type Spelling, type Variable } from '../variables';
import { createAxisRules } from './axis-rules';
import { CSS_SPELLING, declare, type Rule } from './declarations';
import { listAxes } from './markers';
import { createModeRules } from './mode-rules';
import { splitSelector } from './split-selector';
import { withSrgbFallback } from './srgb-fallback';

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
