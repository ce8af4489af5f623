import { createTokenSet, indexTokens, type Token, type TokenSet } from '@huewright/tokens';

/** The slug that a typed name stands for. The built-in slugs say `divergent`. */
export const toSlug = (name: string): string =>
  name.toLowerCase().replace(/^diverging-/, 'divergent-');

// Each set stands alone, so its tokens cannot point at the others.
const withoutAliases = (token: Token): Token => ({
  ...token,
  values: Object.fromEntries(
    Object.entries(token.values).map(([mode, { colour }]) => [mode, { colour }]),
  ),
});

/** Each built-in chart palette as a set of its own, by slug. */
export function chartPaletteSets(): Map<string, TokenSet> {
  const whole = createTokenSet();
  const tokenById = indexTokens(whole);
  return new Map(
    whole.palettes.map((palette) => {
      const { slug, name = slug, description } = palette;
      const metadata = { ...whole.metadata, name, description };
      const tokens = palette.tokens.map(tokenById).map(withoutAliases);
      return [slug, { ...whole, metadata, tokens, palettes: [palette] }];
    }),
  );
}
