import { DiagnosticError, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { problem } from '../problem';

/** Refuses what is past the token limit, or so far from a set that every writer would crash on it. */
export function validateSet(value: unknown, origin: string): TokenSet {
  const set = value as Partial<TokenSet> | null;
  const lacks = Object.entries({
    'metadata.name': typeof set?.metadata?.name === 'string',
    modes: Array.isArray(set?.modes) && set.modes.length > 0,
    tokens: Array.isArray(set?.tokens),
    palettes: Array.isArray(set?.palettes),
  }).flatMap(([field, present]) => (present ? [] : [field]));
  if (lacks.length > 0)
    throw problem('invalid-token-set', `The token set from ${origin} lacks ${lacks.join(', ')}.`);
  if (set!.tokens!.length > LIMITS.tokens)
    throw new DiagnosticError([limitExceeded('tokens', 'This set')]);
  return set as TokenSet;
}
