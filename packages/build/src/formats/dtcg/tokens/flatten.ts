import { LIMITS, type JsonObject } from '@huewright/diagnostics';
import type { Link } from '../../shared/follow-aliases';
import type { Place } from '../document/place';
import { overLimit, tooManyTokens } from '../document/problems';
import type { Reading } from '../document/reading';
import type { Group, Leaf } from './leaf';
import { MOST_NODES } from './tree';

/**
 * A token of any type while it is being resolved, in one choice of contexts. Its `Leaf` says what was
 * written, and the entry adds its full name and what that comes to: the token that it aliases, its
 * type and its colour. A token has an entry for each choice, and for each group that inherits it.
 */
export interface Entry extends Link<Entry> {
  /** As an alias spells it, `$root` and all. */
  id: string;
  path: string[];
  leaf: Leaf;
  /** Its own or its group's. An alias takes that of its target instead. */
  type: unknown;
  /** As CSS, once it is known. */
  colour: string | undefined;
  /** Whether only references reach it, so that no output holds it. */
  isUnlisted?: boolean;
  /** Whether its colour is made from those of other tokens. */
  isDerived?: boolean;
  /** For a token that is no colour: how many colours stand before it, and what to write for it. */
  position?: number;
  kept?: JsonObject;
}

export interface GroupEntry {
  path: string[];
  properties: Map<string, Place>;
}

export const createEntry = (
  id: string,
  path: string[],
  leaf: Leaf,
  inherited?: unknown,
): Entry => ({
  id,
  path,
  leaf,
  type: leaf.json.$type ?? leaf.groupType ?? inherited,
  colour: undefined,
  target: undefined,
  end: undefined,
});

/** A `$root` token takes its group's name. */
function pathIn(group: string[], name: string): string[] {
  // `concat` is slow, and a spread would leave every token's path with room to grow.
  if (name !== '$root') return group.toSpliced(group.length, 0, name);
  return group.length > 0 ? group : ['root'];
}

/** The tokens of a tree by id, in source order, and the groups that have properties. */
export function flatten(
  root: Group,
  reading: Reading,
): { entries: Map<string, Entry>; groups: GroupEntry[] } {
  const entries = new Map<string, Entry>();
  const groups: GroupEntry[] = [];
  let nodes = 0;

  function add(entry: Entry): void {
    const { id, leaf } = entry;
    const { size } = entries;
    if (size === LIMITS.tokens) throw tooManyTokens(leaf.place);
    if (entries.set(id, entry).size === size) {
      const message = `Two tokens are called "${id}". Take the dot out of the name that has one.`;
      reading.error(leaf.place, 'duplicate-token', message, 'key');
    }
  }

  function visit({ children, properties }: Group, path: string[], inherited: unknown): void {
    if (path.length >= LIMITS.depth)
      throw overLimit(reading.root, 'depth', 'The nesting that $extends makes');
    if (properties.size > 0) groups.push({ path, properties });
    const groupType = properties.get('$type')?.value ?? inherited;
    const prefix = path.length > 0 ? `${path.join('.')}.` : '';
    children.forEach((node, name) => {
      if (++nodes > MOST_NODES) throw tooManyTokens(reading.root);
      if (node.children) visit(node, path.concat(name), groupType);
      else add(createEntry(prefix + name, pathIn(path, name), node, groupType));
    });
  }

  visit(root, [], undefined);
  return { entries, groups };
}
