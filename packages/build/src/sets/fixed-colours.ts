import { needsBrowser } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { hasValueIn, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import { listSome } from './list-some';

/** The values of the modes that are written, with no alias to a token that is left out. */
function keepValues(token: Token, modes: string[], leftOut: Map<string, string>): Token {
  // A partial token keeps to its own modes, whichever are written.
  const values = (token.isPartial ? Object.keys(token.values) : modes).map((mode) => {
    const { alias, ...value } = valueIn(token, mode);
    return [mode, alias === undefined || leftOut.has(alias) ? value : { ...value, alias }];
  });
  return { ...token, values: Object.fromEntries(values) };
}

/** The set for a format that cannot hold `var(--x)` and its like: without them, and with a warning. */
export function withFixedColours(
  set: TokenSet,
  { format, mode, report }: { format: string; mode?: string; report: Report },
): TokenSet {
  const hasAny = set.tokens.some(({ values }) =>
    Object.values(values).some(({ colour }) => needsBrowser(colour)),
  );
  if (!hasAny) return set;

  const modes = mode !== undefined && set.modes.includes(mode) ? [mode] : set.modes;
  const leftOut = new Map<string, string>();
  for (const token of set.tokens) {
    const own = modes.filter((each) => hasValueIn(token, each));
    const colour = own.map((each) => valueIn(token, each).colour).find(needsBrowser);
    if (colour !== undefined) leftOut.set(token.id, `"${token.path.join('.')}" (${colour})`);
  }
  const isKept = (id: string): boolean => !leftOut.has(id);
  // With one colour gone, the later ones would stand for other series.
  const broken = set.palettes.filter(({ tokens }) => !tokens.every(isKept));
  const names = [...broken.map(({ slug }) => `the chart palette "${slug}"`), ...leftOut.values()];
  if (names.length > 0)
    report({
      severity: 'warning',
      code: 'not-a-fixed-colour',
      message: `The format "${format}" holds only fixed colours, so it leaves out what only a browser can work out: ${listSome(names)}.`,
    });

  return {
    ...set,
    modes,
    tokens: set.tokens
      .filter(({ id }) => isKept(id))
      .map((token) => keepValues(token, modes, leftOut)),
    palettes: set.palettes.filter((palette) => !broken.includes(palette)),
    pairs: set.pairs?.filter((pair) => isKept(pair.foreground) && isKept(pair.background)),
  };
}
