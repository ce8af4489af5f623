import { parseCssColour, toHex, toHsv } from '@huewright/colour';
import { nameTokens, selectModes } from '@huewright/css';
import { valueIn, type Token, type TokenSet } from '@huewright/tokens';
import picomatch from 'picomatch';
import type { FormatOptions } from '../../plugins/plugin';
import { toTitleCase } from '../shared/title-case';

export interface EditorColour {
  name: string;
  slug: string;
  color: string;
}

const DEFAULT_BLACKLIST = ['transparent', 'inherit'];

function isNearGrey(text: string): boolean {
  const colour = parseCssColour(text);
  if (!colour) return false;
  const { s, v } = toHsv(toHex(colour));
  return v < 1.3 / (1 + 8.5 * s);
}

function matchAny(globs: string[]): (token: Token) => boolean {
  const matches = picomatch(globs.filter(Boolean), { bash: true, dot: true });
  return ({ path }) => path.some((_, i) => matches(path.slice(0, i + 1).join('-')));
}

/**
 * A glob leaves out a colour by its whole name, or by that of any group that it is in. One that
 * starts with `!` makes an exception: to the others, or where there are none, to leaving out all.
 */
function withoutBlacklisted(tokens: Token[], globs: readonly string[]): Token[] {
  const isException = (glob: string): boolean => /^!(?!\()/.test(glob);
  const exceptions = globs.filter(isException).map((glob) => glob.slice(1));
  const rules = globs.filter((glob) => !isException(glob));
  const isKept = matchAny(exceptions);
  const isLeftOut = matchAny(rules.length === 0 && exceptions.length > 0 ? ['*'] : rules);
  return tokens.filter((token) => isKept(token) || !isLeftOut(token));
}

/** WordPress adds a prefix of its own, so the set's are kept only where they tell layers apart. */
function choosePrefixes(set: TokenSet, { layers }: FormatOptions): TokenSet['prefixes'] {
  const written = set.tokens.filter(({ layer }) => layers?.includes(layer) ?? true);
  const prefixes = new Set(written.map(({ layer }) => set.prefixes?.[layer] ?? ''));
  return prefixes.size > 1 ? set.prefixes : undefined;
}

/** The block editor's palette: sorted by name, with greys and near-greys last. */
export function toEditorPalette(set: TokenSet, options: FormatOptions): EditorColour[] {
  const [mode] = selectModes(set, options);
  const tokens = withoutBlacklisted(set.tokens, options.blacklist ?? DEFAULT_BLACKLIST);
  const slugs = nameTokens({ ...set, tokens, prefixes: choosePrefixes(set, options) }, options);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return tokens
    .filter(({ id }) => slugs.has(id))
    .map((token) => {
      const slug = slugs.get(token.id)!;
      const { name = toTitleCase(slug) } = (token.extensions?.wordpress ?? {}) as { name?: string };
      const color = valueIn(token, mode).colour;
      return { entry: { name, slug, color }, rank: Number(isNearGrey(color)) };
    })
    .sort((a, b) => a.rank - b.rank || compare(a.entry.name, b.entry.name))
    .map(({ entry }) => entry);
}
