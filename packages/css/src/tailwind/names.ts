import type { CssOptions } from '../options';
import { assertDistinctNames, type Variable } from '../variables';

/** What follows `bg-` in a class. Tailwind supplies the word `color`, so `color-link` is `link`. */
export const toUtilityName = ({ name }: Variable): string => name.replace(/^color-(?=.)/, '');

/** With one mode and nothing to add, a theme can hold the colours itself, and needs no rules. */
export function isPlainTheme(modes: string[], options: CssOptions): boolean {
  const { selector, keepReferences, fallback } = options;
  return modes.length === 1 && selector === undefined && !keepReferences && !fallback;
}

/** Colours and gradients share the `bg-` classes, so no two of either may share a name. */
export function assertDistinctUtilities(variables: Variable[]): void {
  assertDistinctNames(variables, toUtilityName);
}
