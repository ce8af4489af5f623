import { createSuggester, type Report } from '@huewright/diagnostics';
import type { Layer, Token, TokenSet } from '@huewright/tokens';
import { escapePattern } from '../escape-pattern';

// A page uses roles, so a raw colour that shares a role's name is the last choice.
const LAYER_ORDER: Layer[] = ['semantic', 'component', 'raw'];
const COLOUR_GROUP = /^colou?rs?-/;

export interface TokenFinder {
  /** By path, with dots, hyphens or capitals, or by CSS variable name. A top group `color` may be left out. */
  find(name: string, preferred?: Layer): Token | undefined;
  /** The tokens that a name, or a pattern with `*`, stands for. To find none is an error of `asker`. */
  select(name: string, asker: string, report: Report): Token[];
  suggest(name: string): string;
}

const normalise = (name: string): string => name.toLowerCase().replace(/[\s._]+/g, '-');

/** `fgColor.onAccent`, `fg--color--on-accent` and `chart1` as lower-case words between hyphens. */
export const toWords = (name: string): string =>
  normalise(name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[a-z]{3})(?=\d+$)/g, '-')).replace(
    /-{2,}/g,
    '-',
  );

export const byPreference = (a: Token, b: Token): number =>
  LAYER_ORDER.indexOf(a.layer) - LAYER_ORDER.indexOf(b.layer);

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
  for (const spell of [normalise, toWords])
    for (const token of set.tokens) {
      const name = spell(nameOf(token));
      add(`${token.layer}:${name}`, token);
      add(`${token.layer}:${name.replace(COLOUR_GROUP, '')}`, token);
    }

  const suggest = createSuggester(() => set.tokens.map(nameOf));

  function find(name: string, preferred?: Layer): Token | undefined {
    if (name.startsWith('--')) return tokens.get(name);
    const layers = preferred ? [preferred, ...LAYER_ORDER] : LAYER_ORDER;
    const spellings = [name, normalise(name), toWords(name)];
    return layers.flatMap((layer) =>
      spellings.flatMap((one) => tokens.get(`${layer}:${one}`) ?? []),
    )[0];
  }

  function match(pattern: string): Token[] {
    const isVariable = pattern.startsWith('--');
    const parts = (isVariable ? pattern : toWords(pattern)).split(/\*+/);
    const wanted = new RegExp(
      `^${isVariable ? '' : '\\w+:'}${parts.map(escapePattern).join('.*')}$`,
    );
    const found = new Set([...tokens].flatMap(([key, token]) => (wanted.test(key) ? token : [])));
    return set.tokens.filter((token) => found.has(token));
  }

  function select(name: string, asker: string, report: Report): Token[] {
    const exact = find(name);
    const isPattern = name.includes('*');
    const found = exact ? [exact] : isPattern ? match(name) : [];
    if (found.length > 0) return found;
    const message = `${asker} names "${name}", which ${isPattern ? 'matches no' : 'is not a'} token here.${suggest(name)}`;
    report({ severity: 'error', code: 'unknown-token', message });
    return [];
  }

  return { find, select, suggest };
}
