import { getDefaultCategoricalPalette } from '@huewright/tokens';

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
