import type { TokenSet } from '@huewright/tokens';
import type { CssOptions } from './options';
import { printStylesheet } from './print';
import { createRules } from './rules';
import { listVariables } from './variables';

/** A stylesheet with a variable for each token, and a gradient for each ramp, in every mode. */
export function toCss(set: TokenSet, options: CssOptions = {}): string {
  const rules = createRules(set, listVariables(set, options), options);
  return printStylesheet(set, rules, options.minify);
}
