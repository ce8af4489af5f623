// What the two ways of writing several modes share.
import { followReferences } from '@huewright/diagnostics';
import type { Token } from '@huewright/tokens';
import type { DarkMode } from '../options';
import type { Speller, Variable } from '../variables';
import type { Rule } from './declarations';
import type { PageAxis } from './markers';
import { whenMarked } from './selectors';

/** What the rules of a set with several modes are made from. */
export interface Plan {
  variables: Variable[];
  modes: [string, ...string[]];
  axes: PageAxis[];
  /** The user's selectors. */
  scopes: string[];
  darkMode: DarkMode;
  spell: Speller;
}

/** The rules that tell `light-dark()` which side to take, given the markers that ask for each. */
export function createColourSchemeRules(scopes: string[], light: string[], dark: string[]): Rule[] {
  const rule = (selectors: string[], value: string): Rule => ({
    selectors,
    declarations: [{ property: 'color-scheme', value }],
  });
  const select = (markers: string[], others: string[]): string[] =>
    scopes.flatMap((scope) => markers.flatMap((marker) => whenMarked(scope, marker, others)));
  return [
    rule(scopes, 'light dark'),
    rule(select(light, dark), 'light'),
    rule(select(dark, light), 'dark'),
  ];
}

const aliasesOf = ({ values }: Token): Set<string | undefined> =>
  new Set(Object.values(values).map(({ alias }) => alias));

/** The ids of the tokens whose aliases, taken from all modes together, lead into a circle. */
function findCircling(tokens: Token[]): Set<string> {
  const targets = new Map(tokens.map((token) => [token.id, [...aliasesOf(token)]]));
  const circling = new Set<string>();
  const targetsOf = (id: string): string[] => targets.get(id)!.flatMap((one) => one ?? []);
  const follow = followReferences<string>({
    isSettled: (id) => !targets.has(id),
    targetsOf,
    settle(id) {
      if (targetsOf(id).some((target) => circling.has(target))) circling.add(id);
      targets.delete(id);
    },
    onCycle: (trail) => circling.add(trail.at(-1)!),
  });
  for (const { id } of tokens) follow(id);
  return circling;
}

/**
 * Where one declaration holds every mode, `a` as `b` by day and `b` as `a` by night make a circle,
 * and a browser drops both. Such tokens get their colours in place of their aliases.
 */
export function withoutCrossedAliases(variables: Variable[]): Variable[] {
  const circling = findCircling(variables.flatMap(({ token }) => token ?? []));
  return variables.map((variable) => {
    const { token, name } = variable;
    if (!token || !circling.has(token.id) || aliasesOf(token).size === 1) return variable;
    const values = Object.entries(token.values).map(([mode, { colour }]) => [mode, { colour }]);
    return { name, token: { ...token, values: Object.fromEntries(values) } };
  });
}
