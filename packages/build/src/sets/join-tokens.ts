import { followReferences, type Report } from '@huewright/diagnostics';
import {
  hasValueIn,
  MODE_NAMES,
  valueIn,
  type ModeName,
  type Token,
  type TokenSet,
  type TokenValue,
} from '@huewright/tokens';
import { joinProperties } from '../formats/dtcg/set/combine-kept';
import { FROM_TOKEN_FILES } from '../formats/dtcg/set/kept';
import type { Choice } from './choices';
import { listSome } from './list-some';

export type Sides = Record<ModeName, TokenSet>;

/** Where a joined mode comes from: a set, and that set's own mode. */
export interface Origin {
  mode: string;
  choice: Choice;
  set: TokenSet;
  own: string;
}

const valuesIn = ({ set, own }: Origin): Map<string, TokenValue> =>
  new Map(
    set.tokens
      .filter((token) => hasValueIn(token, own))
      .map((token) => [token.id, valueIn(token, own)]),
  );

/** Adds the tokens that only the opposite mode has: each is what its alias is here, or else its colour. */
function fillFrom(opposite: Map<string, TokenValue>, values: Map<string, TokenValue>): void {
  const follow = followReferences<string>({
    isSettled: (id) => values.has(id) || !opposite.has(id),
    targetsOf: (id) => [opposite.get(id)?.alias ?? []].flat(),
    settle(id) {
      const { colour = '', alias } = opposite.get(id) ?? {};
      values.set(
        id,
        alias === undefined ? { colour } : { colour: values.get(alias)?.colour ?? colour, alias },
      );
    },
    // Every reader has refused a cycle already.
    onCycle() {},
  });
  for (const id of opposite.keys()) follow(id);
}

/** Two palettes are expected to name their raw colours differently, but not their roles. */
function listRoles(set: TokenSet): Token[] {
  const used = new Set(
    set.tokens.flatMap(({ values }) => Object.values(values).map(({ alias }) => alias)),
  );
  for (const id of set.palettes.flatMap(({ tokens }) => tokens)) used.add(id);
  const isInPalette = ({ id, layer }: Token): boolean =>
    layer === 'raw' && (!!set.prefixes?.raw || used.has(id));
  return set.tokens.filter((token) => !isInPalette(token));
}

/** Light gets nothing that only a dark stylesheet or token file sets. */
const lends = (sides: Sides, set: TokenSet): boolean =>
  set !== sides.dark || !(set.extensions?.css ?? FROM_TOKEN_FILES.has(set));

function warnOfGaps(sides: Sides, report: Report): void {
  for (const mode of MODE_NAMES) {
    const opposite = mode === 'light' ? 'dark' : 'light';
    const ids = new Set(sides[mode].tokens.map(({ id }) => id));
    const lacking = listRoles(sides[opposite]).filter(({ id }) => !ids.has(id));
    if (lacking.length === 0) continue;
    const outcome = lends(sides, sides[opposite])
      ? `uses what ${opposite} mode defines`
      : 'goes without';
    report({
      severity: 'warning',
      code: 'missing-in-mode',
      message: `"${sides[mode].metadata.name}" does not define ${listSome(lacking.map(({ path }) => path.join('.')))}, so ${mode} mode ${outcome}.`,
    });
  }
}

/** The tokens of both sets. `origins` has each light mode, followed by the dark one beside it. */
export function joinTokens(sides: Sides, origins: Origin[], report: Report): Token[] {
  warnOfGaps(sides, report);
  const columns = origins.map((origin, i) => {
    const values = valuesIn(origin);
    const opposite = origins[i % 2 === 0 ? i + 1 : i - 1] ?? origin;
    if (lends(sides, opposite.set)) fillFrom(valuesIn(opposite), values);
    return {
      ...origin,
      values,
      tokens: new Map(origin.set.tokens.map((token) => [token.id, token])),
    };
  });

  const firsts = new Map<string, Token>();
  for (const token of [...sides.light.tokens, ...sides.dark.tokens])
    if (!firsts.has(token.id)) firsts.set(token.id, token);
  const joined = [...firsts.values()].map((first): Token => {
    const { id, path, layer, title, description } = first;
    const values = columns.flatMap(({ mode, values: byId }) =>
      byId.has(id) ? [[mode, byId.get(id)]] : [],
    );
    const extensions = joinProperties(
      columns.map(({ mode, tokens, own }) => [mode, tokens.get(id) ?? first, own]),
    );
    return {
      id,
      path,
      layer,
      values: Object.fromEntries(values),
      ...(values.length < columns.length && { isPartial: true }),
      ...(title && { title }),
      ...(description && { description }),
      ...(extensions && { extensions }),
    };
  });
  return joined.filter(({ values }) => Object.keys(values).length > 0);
}
