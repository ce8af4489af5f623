// What a dialect is, and what the dialects share to look at tokens and change them.
import { isJsonObject } from '@huewright/diagnostics';
import type { Choice } from '../../../sets/choices';
import type { Reading } from '../document/reading';
import type { Plan } from '../resolver/plan';
import { flatten, type Entry } from '../tokens/flatten';
import type { Adjustment, Leaf } from '../tokens/leaf';
import { mergeSources } from '../tokens/tree';

/** A step from one tool's way of writing tokens to DTCG. It leaves alone what is not in that way. */
export type Dialect = (plan: Plan, reading: Reading) => Plan;

/** The tokens of every source as they are written, whichever choices take them. */
export const listTokens = ({ sources }: Pick<Plan, 'sources'>, reading: Reading): Entry[] =>
  sources.flatMap((source) => [
    ...flatten(mergeSources([source], reading).root, reading).entries.values(),
  ]);

/** The same plan, with one more step for each token. */
export const addRewrite = (plan: Plan, rewrite: (leaf: Leaf, choice: Choice) => Leaf): Plan => ({
  ...plan,
  rewrite: (leaf, choice) => rewrite(plan.rewrite?.(leaf, choice) ?? leaf, choice),
});

export const addAdjustment = (leaf: Leaf, adjustment: Adjustment): Leaf => ({
  ...leaf,
  adjustments: [...(leaf.adjustments ?? []), adjustment],
});

export const omit = (object: object, ...keys: string[]): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).filter(([name]) => !keys.includes(name)));

/** Takes out an extension that has been applied, or whatever read DTCG output would apply it again. */
export function withoutExtension(leaf: Leaf, key: string, remainder?: object): Leaf {
  const { $extensions } = leaf.json;
  const others = isJsonObject($extensions) ? omit($extensions, key) : {};
  if (remainder && Object.keys(remainder).length > 0) others[key] = remainder;
  return { ...leaf, json: { ...leaf.json, $extensions: others } };
}
