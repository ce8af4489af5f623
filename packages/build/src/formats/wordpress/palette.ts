import { parseCssColour, toHex, toHsv } from '@huewright/colour';
import { nameTokens, selectModes } from '@huewright/css';
import { hasValueIn, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import type { FormatOptions } from '../../plugins/plugin';
import { toTitleCase } from '../shared/title-case';
import type { EditorColour } from './editor-colour';
import { findUses, variableOf } from './slug';
import picomatch from 'picomatch';

const DEFAULT_BLACKLIST = ['transparent', 'inherit'];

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

/** The darker a colour is, the more saturation it needs to be seen as more than a grey. */
function isNearGrey(text: string): boolean {
  const colour = parseCssColour(text);
  if (!colour) return false;
  const { s, v } = toHsv(toHex(colour));
  return v < 1.3 / (1 + 8.5 * s);
}

/** WordPress adds a prefix of its own, so the set's are kept only where they tell layers apart. */
function choosePrefixes(set: TokenSet, { layers }: FormatOptions): TokenSet['prefixes'] {
  const { raw, semantic, component } = set.prefixes ?? {};
  // Tailwind's `color` is a namespace, and no part of a colour's name.
  if (raw === 'color' && !semantic && !component) return undefined;
  const written = set.tokens.filter(({ layer }) => layers?.includes(layer) ?? true);
  const prefixes = new Set(written.map(({ layer }) => set.prefixes?.[layer] ?? ''));
  return prefixes.size > 1 ? set.prefixes : undefined;
}

/** What the reader of theme.json keeps, or a plugin sets to name a colour. */
const extensionOf = ({ extensions }: Token): { written?: EditorColour; name?: string } =>
  extensions?.wordpress ?? {};

const isWritten = (token: Token): boolean => extensionOf(token).written !== undefined;

/** The entries for a set's tokens, in their order. One from a theme.json stays as it was written. */
export function toEditorColours(set: TokenSet, options: FormatOptions): EditorColour[] {
  const [mode] = selectModes(set, options);
  const { blacklist } = options;
  const others = set.tokens.filter((token) => !isWritten(token));
  const tokens = withoutBlacklisted(others, blacklist ?? DEFAULT_BLACKLIST);
  const prefixes = choosePrefixes({ ...set, tokens: others }, options);
  const slugs = nameTokens({ ...set, tokens, prefixes }, options);
  const written = new Set(withoutBlacklisted(set.tokens.filter(isWritten), blacklist ?? []));

  const entries: EditorColour[] = [];
  // An earlier build wrote some of a theme.json's entries, so the first input to have a variable wins it.
  const wasWritten = new Map<string, boolean>();
  for (const token of set.tokens) {
    const slug = slugs.get(token.id);
    if ((slug === undefined && !written.has(token)) || !hasValueIn(token, mode)) continue;
    const entry = toEntry(token, slug ?? token.id, valueIn(token, mode).colour);
    const variable = variableOf(entry.slug);
    if (wasWritten.get(variable) === !isWritten(token)) continue;
    wasWritten.set(variable, isWritten(token));
    entries.push(entry);
  }
  return entries;
}

function toEntry(token: Token, slug: string, color: string): EditorColour {
  const { written, name = token.title ?? toTitleCase(slug) } = extensionOf(token);
  if (!written) return { name, slug, color };
  return findUses(written.color).length > 0 ? written : { ...written, color };
}

/** By name, with greys and near-greys last. */
export function sortPalette(palette: EditorColour[]): EditorColour[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return palette
    .map((entry) => ({ entry, rank: Number(isNearGrey(entry.color)) }))
    .sort((a, b) => a.rank - b.rank || compare(a.entry.name, b.entry.name))
    .map(({ entry }) => entry);
}
