import { isJsonObject } from '@huewright/diagnostics';
import { lookUp } from '../../shared/follow-aliases';
import { childOf, descend, refOf, rootOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';
import { createEntry, type Entry } from './flatten';
import type { Leaf } from './leaf';
import type { Tree } from './tree';

/** Finds the token that a reference means, which depends on the file that holds the reference. */
export interface Scope {
  /** The token that `{name}` means at a place in the token `holder`. */
  byName(name: string, from: Place, holder: Leaf): Entry | undefined;
  /** The token that a value is an alias of: `null` for an unknown name, and nothing for no alias. */
  targetOf(value: Place, holder: Leaf): Entry | null | undefined;
  /** Whether `#/steps` means `merged`, and not the token that its own file has there. */
  meansMerged(steps: string[], from: Place, merged: Leaf): boolean;
  /** Tokens that references reach though they are not among the merged ones. */
  unlisted: Entry[];
}

interface Outside {
  rewrite?(leaf: Leaf): Leaf;
  borrow?(name: string): string | undefined;
}

function typeAbove(place: Place): string | undefined {
  for (let group = place.parent; group; group = group.parent) {
    const { value } = childOf(group, '$type');
    if (typeof value === 'string') return value;
  }
  return undefined;
}

export function createScope(
  entries: Map<string, Entry>,
  { isLibrary }: Tree,
  { rewrite, borrow }: Outside,
  reading: Reading,
): Scope {
  const unlisted: Entry[] = [];
  const unlistedByKey = new Map<unknown, Entry>();

  function unlistedEntry(key: unknown, id: string, createLeaf: () => Leaf): Entry {
    let entry = unlistedByKey.get(key);
    if (!entry) {
      entry = { ...createEntry(id, id.split('.'), createLeaf()), isUnlisted: true };
      unlistedByKey.set(key, entry);
      unlisted.push(entry);
    }
    return entry;
  }

  function inOwnFile(steps: string[], from: Place, { source }: Leaf): Entry | undefined {
    const place = descend(rootOf(from), steps);
    const json = place.value;
    if (!isJsonObject(json) || !('$value' in json || '$ref' in json)) return undefined;
    return unlistedEntry(json, steps.join('.'), () => {
      const leaf = { place, json, source, groupType: typeAbove(place) };
      return rewrite?.(leaf) ?? leaf;
    });
  }

  function borrowed(name: string, place: Place, { source }: Leaf): Entry | undefined {
    const $value = borrow?.(name);
    if ($value === undefined) return undefined;
    const value = { ...place, value: $value };
    return unlistedEntry(name, name, () => ({
      place,
      json: {},
      value,
      source,
      groupType: 'color',
    }));
  }

  /** Spectrum's `{ink.sets.dark}` is the value that a token has in one mode. */
  function inSets(name: string): Entry | undefined {
    const [, id = '', steps = ''] = /^(.+?)\.(sets\..+)$/.exec(name) ?? [];
    const owner = entries.get(id)?.leaf;
    const value = owner && descend(owner.place, ['$value', ...steps.split('.')]);
    if (!owner || value?.value === undefined) return undefined;
    const leaf = { ...owner, value };
    return unlistedEntry(name, name, () => rewrite?.(leaf) ?? leaf);
  }

  /** A merged input whose token lost its name still refers to its own. */
  function seenFrom({ source }: Leaf, entry: Entry): Entry {
    const own = entry.leaf.outranked?.get(source.rank ?? 0);
    return own ? unlistedEntry(own, entry.id, () => own) : entry;
  }

  function byName(name: string, from: Place, holder: Leaf): Entry | undefined {
    const own = isLibrary(from) && inOwnFile(name.split('.'), from, holder);
    if (own) return own;
    const entry = lookUp(entries, name) ?? lookUp(entries, `${name}.$root`);
    return entry ? seenFrom(holder, entry) : (inSets(name) ?? borrowed(name, from, holder));
  }

  function meansMerged(steps: string[], from: Place, merged: Leaf): boolean {
    if (isLibrary(from)) return false;
    const own = descend(rootOf(from), steps).value;
    if (own === undefined || own === merged.place.value) return true;
    if (merged.outranked) return false;
    // A context exists to give a token another value, and whatever points at the token follows.
    if (merged.source.isContext) return true;
    const describe = (names: string): string =>
      `A pointer means the token of its own file, though another source replaces ${names}. To follow the replacement, write an alias in braces.`;
    reading.warnOfName(from, 'replaced-token', steps.join('.'), describe);
    return false;
  }

  /** A pointer to a whole token is an alias. One to anything else is followed as a value. */
  function byPointer(ref: string, from: Place, holder: Leaf): Entry | undefined {
    const all = parsePointer(ref).steps;
    const steps = all.at(-1) === '$value' ? all.slice(0, -1) : all;
    const merged = entries.get(steps.join('.'));
    if (merged && meansMerged(steps, from, merged.leaf)) return merged;
    return steps.includes('$value') ? undefined : inOwnFile(steps, from, holder);
  }

  function targetOf(place: Place, holder: Leaf): Entry | null | undefined {
    const { value } = place;
    const name = aliasIn(value);
    if (name !== undefined) return byName(name, place, holder) ?? null;
    const ref = refOf(value);
    if (ref?.[0] !== '#') return undefined;
    // Keys beside `$ref` in a value make another value. In a token they are the token's own.
    const hasOverrides = place !== holder.place && Object.keys(value as object).length > 1;
    return hasOverrides ? undefined : byPointer(ref, place, holder);
  }

  return { byName, targetOf, meansMerged, unlisted };
}
