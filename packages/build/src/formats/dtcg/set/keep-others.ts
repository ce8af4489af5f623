import { isDeepStrictEqual } from 'node:util';
import { contextIn, defaultOf, type Modifier } from '../../../sets/choices';
import type { Resolved } from '../resolver/modes';
import type { Entry } from '../tokens/flatten';
import type { Resolution } from '../tokens/resolve-tokens';
import type { KeptToken } from './kept';

/** The tokens that are no colours, each with its JSON for every choice that changes it. */
export function keepOthers({ all, open, withDefault }: Resolved): KeptToken[] {
  const indexes = new Map(
    all.map((one) => [one, new Map(one.others.map((entry) => [entry.id, entry]))]),
  );
  const entryIn = (resolution: Resolution | undefined, id: string): Entry | undefined =>
    resolution && indexes.get(resolution)?.get(id);

  const changes = (modifier: Modifier, id: string): boolean =>
    all.some((one) => {
      const usual = withDefault(one.choice, modifier);
      return usual !== one && !isDeepStrictEqual(entryIn(one, id)?.kept, entryIn(usual, id)?.kept);
    });

  function keepToken({ id, path, position = 0 }: Entry): KeptToken {
    const modifiers = open.filter((modifier) => changes(modifier, id));
    const idle = open.filter((modifier) => !modifiers.includes(modifier));
    const variants = all.flatMap((resolution) => {
      const { choice } = resolution;
      const entry = entryIn(resolution, id);
      if (!entry?.kept || idle.some((one) => choice.get(one) !== defaultOf(one))) return [];
      const contexts = modifiers.map((modifier) => contextIn(choice, modifier));
      return { contexts, json: entry.kept, type: entry.type };
    });
    return { id, path, position, modifiers, variants };
  }

  const kept = new Map<string, KeptToken>();
  for (const { others } of all)
    for (const entry of others) if (!kept.has(entry.id)) kept.set(entry.id, keepToken(entry));
  return [...kept.values()];
}
