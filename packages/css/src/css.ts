import { getDefaultCategoricalPalette, type TokenSet } from '@huewright/tokens';
import type { CssOptions } from './options';
import { printStylesheet } from './print';
import { createRules } from './rules/create-rules';
import { listTargets, listVariables } from './variables';

/**
 * A stylesheet with a variable for each token, and a gradient for each ramp, in every mode.
 *
 * @example
 * import { toCss } from 'huewright/css';
 * import { createTokenSet } from 'huewright/tokens';
 *
 * const css = toCss(createTokenSet({ 'blue-l': '#0a52bf' }));
 * css.match(/--hw-blue: .+/)?.[0]; // => '--hw-blue: #0a52bf;'
 */
export function toCss(set: TokenSet, options: CssOptions = {}): string {
  const variables = listVariables(set, options);
  const targets = listTargets(set, variables, options);
  return printStylesheet(set, createRules(set, variables, targets, options), options.minify);
}

/**
 * The first `n` categorical colours as `var()` strings, which change mode with no redraw.
 *
 * @example
 * import { getCategoricalVariables } from 'huewright/css';
 *
 * getCategoricalVariables(2); // => ['var(--hw-categorical-1)', 'var(--hw-categorical-2)']
 */
export function getCategoricalVariables(n: number): string[] {
  return getDefaultCategoricalPalette(n).map((_, i) => `var(--hw-categorical-${i + 1})`);
}
