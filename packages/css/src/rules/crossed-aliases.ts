import type { Token } from '@huewright/tokens';
import type { Variable } from '../variables';

const aliasesOf = ({ values }: Token): Set<string | undefined> =>
  new Set(Object.values(values).map(({ alias }) => alias));

/** The ids of the tokens whose aliases, taken from all modes together, lead into a circle. */
function findCircling(tokens: Token[]): Set<string> {
  const unsettled = new Map(tokens.map(({ id }) => [id, 0]));
  const referrers = new Map<string | undefined, string[]>(tokens.map(({ id }) => [id, []]));
  for (const token of tokens) {
    const targets = [...aliasesOf(token)].filter((id) => referrers.has(id));
    for (const id of targets) referrers.get(id)?.push(token.id);
    unsettled.set(token.id, targets.length);
  }
  // A token is settled once all of its targets are. The list grows as it is read.
  const settled = tokens.map(({ id }) => id).filter((id) => unsettled.get(id) === 0);
  for (const id of settled) {
    unsettled.delete(id);
    for (const referrer of referrers.get(id) ?? []) {
      const left = (unsettled.get(referrer) ?? 0) - 1;
      unsettled.set(referrer, left);
      if (left === 0) settled.push(referrer);
    }
  }
  return new Set(unsettled.keys());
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
