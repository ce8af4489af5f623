import { isJsonObject, LIMITS, type JsonObject } from '@huewright/diagnostics';
import {
  childOf,
  childrenOf,
  refOf,
  rootOf,
  type Place,
  type TokenSource,
} from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';

/** What an object with a `$ref` stands for: a token, or the members of a group. */
export type Expansion = { json: JsonObject; value?: Place } | Place[];

/** The path that a group's `$extends` or `$ref` names, if it is in the same tokens. */
export function stepsOfLink(value: unknown): string[] | undefined {
  const ref = refOf(value) ?? value;
  if (typeof ref === 'string' && ref[0] === '#') return parsePointer(ref).steps;
  return aliasIn(value)?.split('.');
}

/** Returns a function that makes out whether a `$ref` is a token, a group to extend, or a copy. */
export function createExpander(
  sources: TokenSource[],
  isLibrary: (place: Place) => boolean,
  reading: Reading,
): (place: Place, ref: string) => Expansion {
  const endsAtGroup = new Map<unknown, boolean>();
  const byName = new Map<string, Place[]>();

  /** What the sources have under an outermost name, the last source first. */
  function outermost(name: string): Place[] {
    if (byName.size === 0)
      for (const place of sources.flatMap(({ members }) => members))
        byName.set(place.key, [place, ...(byName.get(place.key) ?? [])]);
    return byName.get(name) ?? [];
  }

  /** The object at a path, in the file of `from` or else in the last source that has one. */
  function find(path: string[], from: Place): Place | undefined {
    let steps = path;
    for (let hops = 0; hops < LIMITS.depth; hops++) {
      const [first = '', ...rest] = steps;

      let inherited: string[] | undefined;
      for (let place of [childOf(rootOf(from), first), ...outermost(first)]) {
        for (const [i, step] of rest.entries()) {
          const base = stepsOfLink(childOf(place, '$extends').value ?? place.value);
          if (base) inherited ??= [...base, ...rest.slice(i)];
          place = childOf(place, step);
        }
        if (isJsonObject(place.value)) return place;
      }
      if (!inherited) return undefined;
      steps = inherited;
    }
    return undefined;
  }

  function leadsToGroup(start: Place): boolean {
    const chain = new Set<unknown>();
    let place: Place | undefined = start;
    let answer: boolean | undefined;
    while (answer === undefined && place && !chain.has(place.value)) {
      chain.add(place.value);
      const ref = refOf(place.value);
      if (endsAtGroup.has(place.value)) answer = endsAtGroup.get(place.value);
      else if (childOf(place, '$value').value !== undefined) answer = false;
      else if (ref === undefined) answer = true;
      else {
        const { file, steps } = parsePointer(ref);
        if (steps.includes('$value')) answer = false;
        else if (file) answer = !reading.members(place).has('$value');
        else if (steps.length === 0) answer = true;
        else place = find(steps, place);
      }
    }
    for (const value of chain) endsAtGroup.set(value, answer ?? false);
    return answer ?? false;
  }

  function copy(place: Place): Expansion {
    const members = reading.members(place);
    const value = members.get('$value');
    if (!value) return [...members.values()];
    return { json: Object.fromEntries([...members].map(([key, one]) => [key, one.value])), value };
  }

  return (place, ref) => {
    const json = place.value as JsonObject;
    const { file, steps } = parsePointer(ref);
    if (steps.includes('$value')) return { json };
    if (file || steps[0] === '$defs') return copy(place);
    if ('$value' in json) {
      const target = find(steps, place);
      return { json: { $type: target && childOf(target, '$type').value, ...json } };
    }
    if (!leadsToGroup(place)) return { json };
    // A library's groups are not among the merged tokens, so there is nothing there to extend.
    return isLibrary(place) ? copy(place) : childrenOf(place);
  };
}
