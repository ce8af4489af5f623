// For dialects in which each token lists its own values by mode.
import { isJsonObject } from '@huewright/diagnostics';
import {
  contextIn,
  hasDark,
  isSameName,
  THEME,
  type Choice,
  type Modifier,
} from '../../../sets/choices';
import { childOf, childrenOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import type { Plan } from '../resolver/plan';
import { mayBeColour, type Leaf } from '../tokens/leaf';
import { withoutExtension } from './dialect';
import { toContext } from './mode-names';

export const isSameMode = (a: string, b: string): boolean => isSameName(toContext(a), toContext(b));

/** What a token lists for one mode. */
export const findMode = (modes: Place, mode: string): Place | undefined =>
  childrenOf(modes).find(({ key }) => isSameMode(key, mode));

/** The first place at which each mode is named. */
export function listModes(named: Place[]): Place[] {
  const places = new Map<string, Place>();
  for (const place of named) {
    const name = toContext(place.key).toLowerCase();
    if (!places.has(name)) places.set(name, place);
  }
  return [...places.values()];
}

/**
 * Ties the modes that tokens name to the modifier that has those contexts. Where there is none, they
 * make one, whose default is `first`.
 */
export function bindModes(
  plan: Plan,
  named: Place[],
  first: string,
  reading: Reading,
): { plan: Plan; isNew: boolean; modeIn(choice: Choice): string } {
  const has = ({ contexts }: Modifier, { key }: Place): boolean =>
    contexts.some((context) => isSameMode(context, key));
  const candidates = plan.modifiers.filter((one) => named.some((place) => has(one, place)));
  const bound = candidates.find(hasDark) ?? candidates[0];
  if (bound) {
    const describe = (names: string): string =>
      `The values for ${names} are left out, since "${bound.name}" has no such context. Add one to the resolver to use them.`;
    for (const place of named)
      if (!has(bound, place)) reading.warnOfName(place, 'unknown-mode', place.key, describe);
    return { plan, isNew: false, modeIn: (choice) => contextIn(choice, bound) };
  }
  const others = named.filter(({ key }) => !isSameMode(key, first));
  const isFree = (name: string): boolean =>
    !plan.modifiers.some((one) => isSameName(one.name, name));
  const name = [THEME, 'mode'].find(isFree) ?? `mode-${plan.modifiers.length}`;
  const modifier = { name, contexts: [first, ...others.map(({ key }) => key)].map(toContext) };
  const modifiers = others.length > 0 ? [...plan.modifiers, modifier] : plan.modifiers;
  return {
    plan: { ...plan, modifiers },
    isNew: true,
    modeIn: (choice) => choice.get(modifier) ?? first,
  };
}

/** Whether a mode holds keys of a token, such as `$value` and `alpha`, and not just a value. */
export function holdsKeys({ value }: Place): boolean {
  if (!isJsonObject(value) || '$ref' in value) return false;
  return '$value' in value || Object.keys(value).every((key) => key === 'alpha' || key[0] === '$');
}

/** The token as one mode has it. One of another type keeps its JSON, to be written as it was. */
export function applyMode(leaf: Leaf, chosen: Place | undefined, extension = ''): Leaf {
  const keys = chosen && holdsKeys(chosen) ? (chosen.value as object) : undefined;
  const stated = chosen && keys ? childOf(chosen, '$value') : chosen;
  const value = stated?.value === undefined ? undefined : stated;
  if (!mayBeColour(leaf)) return value ? { ...leaf, value } : leaf;
  const json = {
    ...withoutExtension(leaf, extension).json,
    ...keys,
    ...(value && { $value: value.value }),
  };
  return { ...leaf, json, value: value ?? leaf.value };
}
