import type { Token, TokenSet } from '@huewright/tokens';
import { mergeKept } from '../formats/dtcg/set/combine-kept';
import { keptPageOf } from './kept-page';
import { uniteModes } from './unite-modes';

const nameOf = ({ path }: Token): string => path.join('-');

function mergeTwo(earlier: TokenSet, later: TokenSet): TokenSet {
  const [first, second] = uniteModes(earlier, later);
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
    second.tokens.map((token) => [token.id, keptIds.get(token.id) ?? winners.get(nameOf(token))]),
  );
  const toNewId = (id: string): string => newIds.get(id) ?? id;

  // An alias of a token that lost keeps its own colour.
  const tokens = kept.map((token): Token => {
    const values = Object.entries(token.values).map(([mode, { colour, alias }]) => {
      const target = alias === undefined ? undefined : keptIds.get(alias);
      return [mode, target === undefined ? { colour } : { colour, alias: target }];
    });
    return { ...token, id: toNewId(token.id), values: Object.fromEntries(values) };
  });
  const palettes = second.palettes
    .filter(({ slug }) => !first.palettes.some((palette) => palette.slug === slug))
    .map((palette) => ({ ...palette, tokens: palette.tokens.map(toNewId) }));
  const pairs = second.pairs?.map((pair) => ({
    ...pair,
    foreground: toNewId(pair.foreground),
    background: toNewId(pair.background),
  }));

  const merged = mergeKept(first, second);
  const colours = !keptPageOf(first) && keptPageOf(second)?.colours;
  const extensions = colours ? { ...merged, css: { page: { colours } } } : merged;

  return {
    ...first,
    tokens: [...first.tokens, ...tokens],
    palettes: [...first.palettes, ...palettes],
    ...(pairs && { pairs: [...(first.pairs ?? []), ...pairs] }),
    ...(extensions && { extensions }),
  };
}

/** One set from several. Where two have a token or a palette of one name, the earlier set wins. */
export const mergeSets = (sets: readonly [TokenSet, ...TokenSet[]]): TokenSet =>
  sets.reduce(mergeTwo);
