import { createSuggester, isJsonObject } from '@huewright/diagnostics';
import type { Choice } from '../../../sets/choices';
import { lookUp } from '../../shared/follow-aliases';
import { childOf, descend, refOf, rootOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';
import type { Plan } from '../resolver/plan';
import { createEntry, type Entry } from './flatten';
import type { Leaf } from './leaf';
import type { Tree } from './tree';

function typeAbove(place: Place): string | undefined {
  for (let group = place.parent; group; group = group.parent) {
    const { value } = childOf(group, '$type');
    if (typeof value === 'string') return value;
  }
  return undefined;
}

/**
 * Finds the token that a reference means, which depends on the file that holds the reference. Each
 * choice of contexts has a scope of its own, since `{ink}` may differ between them.
 */
export class Scope {
  /** Tokens that references reach though they are not among the merged ones. */
  readonly unlisted = new Map<unknown, Entry>();
  private readonly suggest = createSuggester(() => this.entries.keys());

  constructor(
    private readonly entries: Map<string, Entry>,
    readonly tree: Tree,
    private readonly plan: Plan,
    private readonly choice: Choice,
    readonly reading: Reading,
  ) {}

  /** The token that a value is an alias of: `null` for an unknown name, and nothing for no alias. */
  targetOf(place: Place, holder: Leaf): Entry | null | undefined {
    const { value } = place;
    const name = aliasIn(value);
    if (name !== undefined) return this.byName(name, place, holder) ?? null;
    const ref = refOf(value);
    if (ref?.[0] !== '#') return undefined;
    // Keys beside `$ref` in a value make another value. In a token they are the token's own.
    const hasOverrides = place !== holder.place && Object.keys(value as object).length > 1;
    return hasOverrides ? undefined : this.byPointer(ref, place, holder);
  }

  /** The token that `{name}` means at a place in the token `holder`. */
  byName(name: string, from: Place, holder: Leaf): Entry | undefined {
    const inLibrary = this.tree.isLibrary(from) && this.inOwnFile(name.split('.'), from, holder);
    if (inLibrary) return inLibrary;
    const entry = lookUp(this.entries, name) ?? lookUp(this.entries, `${name}.$root`);
    if (!entry) return this.inSets(name) ?? this.borrowed(name, from, holder);
    // A merged input whose token lost its name still refers to its own.
    const own = entry.leaf.outranked?.get(holder.source.rank ?? 0);
    return own ? this.addUnlisted(own, entry.id, own) : entry;
  }

  /** Tells that there is no token of this name, and suggests the nearest. */
  refuseName(name: string, place: Place): undefined {
    const hint = name.startsWith('!')
      ? " That is Theo's way of writing an alias, which is not read. Give the JSON that Theo builds."
      : this.suggest(name) ||
        ' Define it, or read its file with this one: --merge, a folder or a resolver.';
    this.reading.error(place, 'unknown-reference', `There is no token "${name}".${hint}`);
  }

  /** Whether `#/steps` means `merged`, and not the token that its own file has there. */
  meansMerged(steps: string[], from: Place, merged: Leaf): boolean {
    if (this.tree.isLibrary(from)) return false;
    const own = descend(rootOf(from), steps).value;
    if (own === undefined || own === merged.place.value) return true;
    if (merged.outranked) return false;
    // A context exists to give a token another value, and whatever points at the token follows.
    if (merged.source.isContext) return true;
    const describe = (names: string): string =>
      `A pointer means the token of its own file, though another source replaces ${names}. To follow the replacement, write an alias in braces.`;
    this.reading.warnOfName(from, 'replaced-token', steps.join('.'), describe);
    return false;
  }

  /** A pointer to a whole token is an alias. One to anything else is followed as a value. */
  private byPointer(ref: string, from: Place, holder: Leaf): Entry | undefined {
    const all = parsePointer(ref).steps;
    const steps = all.at(-1) === '$value' ? all.slice(0, -1) : all;
    const merged = this.entries.get(steps.join('.'));
    if (merged && this.meansMerged(steps, from, merged.leaf)) return merged;
    return steps.includes('$value') ? undefined : this.inOwnFile(steps, from, holder);
  }

  private inOwnFile(steps: string[], from: Place, { source }: Leaf): Entry | undefined {
    const place = descend(rootOf(from), steps);
    const json = place.value;
    if (!isJsonObject(json) || !('$value' in json || '$ref' in json)) return undefined;
    const leaf = { place, json, source, groupType: typeAbove(place) };
    return this.addUnlisted(json, steps.join('.'), this.plan.rewrite?.(leaf, this.choice) ?? leaf);
  }

  /** Spectrum's `{ink.sets.dark}` is the value that a token has in one mode. */
  private inSets(name: string): Entry | undefined {
    const [, id = '', steps = ''] = /^(.+?)\.(sets\..+)$/.exec(name) ?? [];
    const owner = this.entries.get(id)?.leaf;
    const value = owner && descend(owner.place, ['$value', ...steps.split('.')]);
    if (!owner || value?.value === undefined) return undefined;
    const leaf = { ...owner, value };
    return this.addUnlisted(name, name, this.plan.rewrite?.(leaf, this.choice) ?? leaf);
  }

  private borrowed(name: string, place: Place, { source }: Leaf): Entry | undefined {
    const $value = this.plan.borrow?.(name, this.choice);
    if ($value === undefined) return undefined;
    const value = { ...place, value: $value };
    return this.addUnlisted(name, name, { place, json: {}, value, source, groupType: 'color' });
  }

  private addUnlisted(key: unknown, id: string, leaf: Leaf): Entry | undefined {
    if (!this.unlisted.has(key))
      this.unlisted.set(key, { ...createEntry(id, id.split('.'), leaf), isUnlisted: true });
    return this.unlisted.get(key);
  }
}
