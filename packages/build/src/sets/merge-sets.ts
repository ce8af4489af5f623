import type { Token, TokenSet } from '@huewright/tokens';

const nameOf = ({ path }: Token): string => path.join('-');

function mergeTwo(first: TokenSet, second: TokenSet): TokenSet {
  const winners = new Map(first.tokens.map((token) => [nameOf(token), token.id]));
  const ids = new Set(first.tokens.map(({ id }) => id));
  const kept = second.tokens.filter((token) => !winners.has(nameOf(token)));

  const keptIds = new Map<string, string>();
  for (const token of kept) {
    let id = token.id;
    while (ids.has(id)) id += "'";
    ids.add(id);
    keptIds.set(token.id, id);
  }
  const newIds = new Map(
    second.tokens.map((token) => [token.id, keptIds.get(token.id) ?? winners.get(nameOf(token))!]),
  );

  // An alias of a token that lost keeps its own colour.
  const tokens = kept.map((token): Token => {
    const values = Object.entries(token.values).map(([mode, { colour, alias }]) => {
      const target = alias === undefined ? undefined : keptIds.get(alias);
      return [mode, target === undefined ? { colour } : { colour, alias: target }];
    });
    return { ...token, id: keptIds.get(token.id)!, values: Object.fromEntries(values) };
  });
  const palettes = second.palettes
    .filter(({ slug }) => !first.palettes.some((palette) => palette.slug === slug))
    .map((palette) => ({ ...palette, tokens: palette.tokens.map((id) => newIds.get(id)!) }));
  const pairs = second.pairs?.map((pair) => ({
    ...pair,
    foreground: newIds.get(pair.foreground)!,
    background: newIds.get(pair.background)!,
  }));

  return {
    ...first,
    modes: [...new Set([...first.modes, ...second.modes])],
    tokens: [...first.tokens, ...tokens],
    palettes: [...first.palettes, ...palettes],
    ...(pairs && { pairs: [...(first.pairs ?? []), ...pairs] }),
  };
}

/** One set from several. Where two have a token or a palette of one name, the earlier set wins. */
export const mergeSets = (sets: readonly [TokenSet, ...TokenSet[]]): TokenSet =>
  sets.reduce(mergeTwo);
