import { assertDistinctNames, type Variable } from './variables';

/** What follows `bg-` in a class. Tailwind supplies the word `color`, so `color-link` is `link`. */
export const toUtilityName = ({ name }: Variable): string => name.replace(/^color-(?=.)/, '');

/** Colours and gradients share the `bg-` classes, so no two of either may share a name. */
export function assertDistinctUtilities(variables: Variable[]): void {
  assertDistinctNames(variables, toUtilityName);
}
