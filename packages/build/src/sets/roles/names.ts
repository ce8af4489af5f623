import type { Token, TokenSet } from '@huewright/tokens';
import { byPreference, nameOf, toWords } from '../find-token';
import { COMPONENT, GROUPS } from './conventions';

/** A set's tokens under the names that conventions are written in. */
export interface Names {
  /** In source order. Of two with one name, a role stands before a raw colour. */
  all: Map<string, Token>;
  /** The tokens with these names, in their order, after any prefix that belongs to the whole set. */
  called(...names: string[]): Token[];
}

/** The words that most names start with, such as `md` and `sys`. */
function sharedWords(names: string[][]): string[] {
  const counts = new Map<string | undefined, number>();
  for (const [word] of names) counts.set(word, (counts.get(word) ?? 0) + 1);
  const [word] = [...counts].find(([, count]) => count > 1 && count > names.length / 2) ?? [];
  if (!word || COMPONENT.test(word)) return [];
  const rests = names.filter(([first]) => first === word).map((words) => words.slice(1));
  return [word, ...sharedWords(rests)];
}

export function readNames({ tokens, extensions }: TokenSet): Names {
  const all = new Map<string, Token>();
  // The rows of a list are all series, whatever they are labelled.
  for (const token of extensions?.list ? [] : tokens) {
    const name = toWords(nameOf(token));
    const rival = all.get(name);
    if (!rival || byPreference(token, rival) < 0) all.set(name, token);
  }
  const prefixes = new Set([
    ...GROUPS,
    ...sharedWords([...all.keys()].map((name) => name.split('-'))),
  ]);
  const bare = new Map(all);
  for (const [name, token] of all) {
    const words = name.split('-');
    while (prefixes.has(words.shift()!))
      if (!bare.has(words.join('-'))) bare.set(words.join('-'), token);
  }
  return { all, called: (...names) => names.flatMap((name) => bare.get(name) ?? []) };
}
