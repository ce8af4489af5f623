import { contextIn, uniteModifiers, type Choice, type Modifier } from '../../../sets/choices';
import type { TokenSource } from '../document/place';
import type { Leaf } from '../tokens/leaf';

/** What a resolver says, and what every dialect is turned into: which tokens each choice takes. */
export interface Plan {
  modifiers: Modifier[];
  /** Every source that some choice takes. */
  sources: TokenSource[];
  /** In order. A later token replaces an earlier one. */
  sourcesFor(choice: Choice): TokenSource[];
  /** Turns a token of a dialect into DTCG. */
  rewrite?(leaf: Leaf, choice: Choice): Leaf;
  /** The colour that a name has in a merged input of another format. */
  borrow?(name: string, choice: Choice): string | undefined;
}

/** The same sources in every mode. */
export const planSet = (sources: TokenSource[]): Plan => ({
  modifiers: [],
  sources,
  sourcesFor: () => sources,
});

/** The sources of one context at a time. The first context is the default. */
export function planModifier(
  about: Omit<Modifier, 'contexts'>,
  contexts: Map<string, TokenSource[]>,
): Plan {
  const modifier = { ...about, contexts: [...contexts.keys()] };
  return {
    modifiers: [modifier],
    sources: [...contexts.values()].flat(),
    sourcesFor: (choice) => contexts.get(contextIn(choice, modifier)) ?? [],
  };
}

/** The sources of each plan in turn, as the steps of a resolver's order give them. */
export const planInOrder = (plans: Plan[]): Plan => ({
  modifiers: plans.flatMap(({ modifiers }) => modifiers),
  sources: plans.flatMap(({ sources }) => sources),
  sourcesFor: (choice) => plans.flatMap((plan) => plan.sourcesFor(choice)),
});

/** Like {@link planInOrder}, for plans that were made apart and may each have the same modifier. */
export const planTogether = (plans: Plan[]): Plan => ({
  ...planInOrder(plans),
  modifiers: uniteModifiers(plans.map(({ modifiers }) => modifiers)),
});

/** The same plan with each source changed. */
export function mapSources(plan: Plan, change: (source: TokenSource) => TokenSource): Plan {
  const changed = new Map(plan.sources.map((source) => [source, change(source)]));
  return {
    ...plan,
    sources: [...changed.values()],
    sourcesFor: (choice) => plan.sourcesFor(choice).map((source) => changed.get(source) ?? source),
  };
}
