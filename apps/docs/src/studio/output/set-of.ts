import { toTokenSet } from '@huewright/design';
import { createNamer } from '@huewright/diagnostics';
import type { PaletteType, Token, TokenSet } from '@huewright/tokens';
import { typesOf, type Draft } from '../state/draft';
import { namesOf, palettesOf } from '../state/steps';
import { targetsFor } from '../state/targets';
import { stemOf } from './save';

/** Puts each name in place of its colour's number: `categorical-navy`, not `categorical-1`. */
function nameTokens(tokens: Token[], ids: string[], names: string[]): Token[] {
  const numberOf = (id: string): string => id.slice(id.lastIndexOf('-') + 1);
  const toUnique = createNamer();
  const renamed = new Map<string, { word: string; title: string }>();
  for (const [i, id] of ids.entries()) {
    const title = names[i];
    if (!title) continue;
    // A name such as "2024" would be taken for the colour's place in the palette.
    const word = toUnique(stemOf(title, numberOf(id)).replace(/^\d+$/, 'n$&'));
    renamed.set(id, { word, title }).set(`label-${id}`, { word, title: `${title} label` });
  }
  return tokens.map((token) => {
    const name = renamed.get(token.id);
    if (!name) return token;
    return { ...token, path: token.path.with(-1, name.word), title: name.title };
  });
}

/**
 * The user's palettes, with their names and targets. For generated ones it is the set that
 * `huewright generate --name <stem>` would write.
 */
export function setOf(draft: Draft, types: PaletteType[] = typesOf(draft)): TokenSet {
  const shown = palettesOf(draft);
  const palettes = Object.fromEntries(
    draft.modes.map((mode) => [
      mode,
      Object.fromEntries(types.map((type) => [type, shown[mode][type]])),
    ]),
  );
  const set = toTokenSet(
    { ...palettes, ...(draft.marks !== 'lines' && { marks: draft.marks }) },
    { name: stemOf(draft.name), backgrounds: draft.pages },
  );
  let tokens = set.tokens.filter(({ path }) => draft.labels || path[0] !== 'label');
  for (const { type, tokens: ids } of set.palettes)
    tokens = nameTokens(tokens, ids, namesOf(draft, type));
  return {
    ...set,
    tokens,
    palettes: set.palettes.map((palette) => ({ ...palette, ...targetsFor(draft, palette.type) })),
  };
}

/**
 * A stylesheet has no lists, so its palettes are known by their numbers. Each named colour gets its
 * number too, which points at the name.
 */
export function withNumbers(set: TokenSet): TokenSet {
  const inPalettes = new Set(set.palettes.flatMap(({ tokens }) => tokens));
  const named = set.tokens.filter(({ id, title }) => title && inPalettes.has(id));
  const numbered = named.map(({ id, layer, values }): Token => ({
    id: `numbered-${id}`,
    path: id.split('-'),
    layer,
    values: Object.fromEntries(
      Object.entries(values).map(([mode, { colour }]) => [mode, { colour, alias: id }]),
    ),
  }));
  return { ...set, tokens: [...set.tokens, ...numbered] };
}
