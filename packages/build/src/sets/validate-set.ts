import { DiagnosticError, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { Axis, TokenSet } from '@huewright/tokens';
import { problem } from '../problem';

const placesEveryMode = (axis: Partial<Axis> | null, modes: string[]): boolean =>
  typeof axis?.name === 'string' &&
  Array.isArray(axis.contexts) &&
  modes.every((mode) => axis.contexts?.includes(axis.byMode?.[mode] as string));

/** Refuses what is past the token limit, or so far from a set that every writer would crash on it. */
export function validateSet(value: unknown, origin: string): TokenSet {
  const { metadata, modes, tokens, palettes, axes = [] } = (value ?? {}) as Partial<TokenSet>;
  const lacks = Object.entries({
    'metadata.name': typeof metadata?.name === 'string',
    modes: Array.isArray(modes) && modes.length > 0,
    tokens: Array.isArray(tokens),
    palettes: Array.isArray(palettes),
  }).flatMap(([field, present]) => (present ? [] : [field]));
  if (lacks.length > 0)
    throw problem('invalid-token-set', `The token set from ${origin} lacks ${lacks.join(', ')}.`);

  const set = value as TokenSet;
  if (set.tokens.length > LIMITS.tokens)
    throw new DiagnosticError([limitExceeded('tokens', 'This set')]);
  // A transform that knows nothing of axes may have changed the modes. Their names still work.
  const axesHold = Array.isArray(axes) && axes.every((axis) => placesEveryMode(axis, set.modes));
  return axesHold ? set : { ...set, axes: undefined };
}
