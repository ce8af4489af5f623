import { createSuggester } from '@huewright/diagnostics';
import type { Layer, Token, TokenSet } from '@huewright/tokens';

// A page uses roles, so a raw colour that shares a role's name is the last choice.
const LAYER_ORDER: Layer[] = ['semantic', 'component', 'raw'];
const COLOUR_GROUP = /^colou?rs?-/;

export interface TokenFinder {
  /** By path, with dots or hyphens, or by CSS variable name. A top group `color` may be left out. */
  find(name: string, preferred?: Layer): Token | undefined;
  suggest(name: string): string;
}

const normalise = (name: string): string => name.toLowerCase().replace(/[\s._]+/g, '-');

export const nameOf = ({ path }: Token): string => path.join('.');

export function createTokenFinder(set: TokenSet): TokenFinder {
  const tokens = new Map<string, Token>();
  const add = (key: string, token: Token): void => void tokens.set(key, tokens.get(key) ?? token);
  for (const token of set.tokens) {
    const prefix = set.prefixes?.[token.layer];
    add(`--${prefix ? `${prefix}-` : ''}${token.path.join('-')}`, token);
    add(`${token.layer}:${nameOf(token)}`, token);
  }
  // Exact names are in first, so that a looser spelling never takes their place.
  for (const token of set.tokens) {
    const name = normalise(nameOf(token));
    add(`${token.layer}:${name}`, token);
    add(`${token.layer}:${name.replace(COLOUR_GROUP, '')}`, token);
  }

  return {
    find(name, preferred) {
      if (name.startsWith('--')) return tokens.get(name);
      const layers = preferred ? [preferred, ...LAYER_ORDER] : LAYER_ORDER;
      return layers
        .map((layer) => tokens.get(`${layer}:${name}`) ?? tokens.get(`${layer}:${normalise(name)}`))
        .find(Boolean);
    },
    suggest: createSuggester(() => set.tokens.map(nameOf)),
  };
}
