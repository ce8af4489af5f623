import { LIMITS } from '@huewright/diagnostics';
import type { Link } from '../../shared/follow-aliases';
import type { Place } from '../document/place';
import { overLimit, type Reading } from '../document/reading';
import { MOST_NODES, type Group, type Leaf } from './tree';

/** A token of any type, in one combination of contexts. */
export interface Entry extends Link<Entry> {
  /** As an alias spells it, `$root` and all. */
  id: string;
  path: string[];
  leaf: Leaf;
  /** Its own or its group's. An alias takes that of its target instead. */
  type: unknown;
  colour: string | undefined;
}

export interface GroupEntry {
  path: string[];
  properties: Map<string, Place>;
}

/** The tokens of a tree by id, in source order, and the groups that have properties. */
export function flatten(
  root: Group,
  reading: Reading,
): { entries: Map<string, Entry>; groups: GroupEntry[] } {
  const entries = new Map<string, Entry>();
  const groups: GroupEntry[] = [];
  let nodes = 0;

  function visit({ children, properties }: Group, path: string[], inherited: unknown): void {
    if (path.length >= LIMITS.depth)
      throw overLimit(reading.root, 'depth', 'The nesting that $extends makes');
    if (properties.size > 0) groups.push({ path, properties });
    const groupType = properties.get('$type')?.value ?? inherited;
    const prefix = path.length > 0 ? `${path.join('.')}.` : '';
    children.forEach((node, name) => {
      if (++nodes > MOST_NODES || (!node.children && entries.size === LIMITS.tokens))
        throw overLimit(
          node.children ? reading.root : node.place,
          'tokens',
          'The number of tokens',
        );
      if (node.children) return visit(node, path.concat(name), groupType);
      const id = prefix + name;
      if (entries.has(id))
        reading.error(
          node.place,
          'duplicate-token',
          `Two tokens are called "${id}". Take the dot out of the name that has one.`,
          'key',
        );
      entries.set(id, {
        id,
        path: name !== '$root' ? path.concat(name) : path.length > 0 ? path : ['root'],
        leaf: node,
        type: node.json.$type ?? node.groupType ?? groupType,
        colour: undefined,
        target: undefined,
        end: undefined,
      });
    });
  }

  visit(root, [], undefined);
  return { entries, groups };
}
