import { getDefaultCategoricalPalette } from '@huewright/tokens';

/** The first `n` categorical colours as `var()` strings, which change mode with no redraw. */
export function getCategoricalVariables(n: number): string[] {
  return getDefaultCategoricalPalette(n).map((_, i) => `var(--hw-categorical-${i + 1})`);
}
