// Carries what was kept for DTCG output through the merging and joining of sets.
import type { Token, TokenSet } from '@huewright/tokens';
import { contextIn, listChoices, uniteModifiers, type Modifier } from '../../../sets/choices';
import {
  keptOfSet,
  propertiesIn,
  variantIn,
  type KeptColour,
  type KeptSet,
  type KeptToken,
} from './kept';

function combine(sets: TokenSet[], others: KeptToken[]): { dtcg: KeptSet } {
  const kept = sets.map(keptOfSet);
  const groups = kept.flatMap((one) => one.groups).reverse();
  return {
    dtcg: {
      groups: [...new Map(groups.map((group) => [group.path.join('.'), group])).values()],
      modifiers: uniteModifiers(kept.map(({ modifiers = [] }) => modifiers)),
      others,
    },
  };
}

/** The extensions of two merged sets. The earlier wins a name. */
export function mergeKept(first: TokenSet, second: TokenSet): TokenSet['extensions'] {
  const { others: earlier = [] } = keptOfSet(first);
  const { others: later = [] } = keptOfSet(second);
  if (later.length === 0) return first.extensions;
  const taken = new Set([...first.tokens, ...earlier].map(({ id }) => id));
  const added = later
    .filter(({ id }) => !taken.has(id))
    .map((token) => ({ ...token, position: token.position + first.tokens.length }));
  return { ...first.extensions, ...combine([first, second], [...earlier, ...added]) };
}

/** The extensions of two sets that are joined as the contexts of `theme`. */
export function joinKept(light: TokenSet, dark: TokenSet, theme: Modifier): TokenSet['extensions'] {
  const index = (set: TokenSet): Map<string, KeptToken> =>
    new Map(keptOfSet(set).others?.map((token) => [token.id, token]));
  const [inLight, inDark] = [index(light), index(dark)];
  const others = [...new Map([...inLight, ...inDark]).values()].map((night): KeptToken => {
    const day = inLight.get(night.id) ?? night;
    const modifiers = uniteModifiers([[theme], day.modifiers, night.modifiers]);
    const variants = listChoices(modifiers).flatMap((choice) => {
      const variant = variantIn(contextIn(choice, theme) === 'dark' ? night : day, choice);
      return variant ? { ...variant, contexts: [...choice.values()] } : [];
    });
    return { ...day, modifiers, variants };
  });
  return others.length > 0 ? combine([light, dark], others) : undefined;
}

/** A joined token's extensions, given the token and the mode that each of its modes comes from. */
export function joinProperties(
  origins: [mode: string, from: Token, own: string][],
): Token['extensions'] {
  const all = origins.map(([mode, from, own]) => [mode, propertiesIn(from, own)] as const);
  const { $description, ...first } = all[0]?.[1] ?? {};
  const usual = JSON.stringify({ $description, ...first });
  const byMode = all.filter(([, own]) => JSON.stringify(own) !== usual);
  const dtcg = { ...first, ...(byMode.length > 0 && { byMode }) } as KeptColour;
  return Object.keys(dtcg).length > 0 ? { dtcg } : undefined;
}
