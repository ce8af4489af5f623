import { LIMITS } from '@huewright/diagnostics';
import { dump, DUMP_SCHEMA, realMapTag } from 'js-yaml';
import type { Keys, Node } from '../syntax/node';

/** Maps stand in for objects, which would move keys such as `100` to the front. */
export type Tree = Map<string, unknown>;

export function toTree(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map(toTree);
  return new Map(node.pairs.map(({ key, value }) => [key, toTree(value)]));
}

export const fieldsToTree = (fields: Map<string, Node>): Tree =>
  new Map([...fields].map(([key, node]) => [key, toTree(node)]));

/** A map of the values that have something in them. */
export function treeOf(values: Record<string, unknown>): Tree {
  const hasContent = (value: unknown): boolean => {
    if (value instanceof Map) return value.size > 0;
    return Array.isArray(value) ? value.length > 0 : value !== undefined;
  };
  return new Map(Object.entries(values).filter(([, value]) => hasContent(value)));
}

export function treeToJson(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(treeToJson);
  if (!(value instanceof Map)) return value;
  return Object.fromEntries([...value].map(([key, inner]) => [key, treeToJson(inner)]));
}

/** A theme file, with a blank line between its sections. */
export function writeYaml(sections: Tree): string {
  const schema = DUMP_SCHEMA.withTags(realMapTag);
  const options = { schema, lineWidth: -1, noRefs: true, quoteStyle: 'double' } as const;
  return [...sections].map((section) => dump(new Map([section]), options)).join('\n');
}

interface Group {
  tree: Tree;
  /** The only child that can take more leaves without changing their order. */
  open?: Group & { key: string };
}

// Sections and modes take a few levels of their own.
const DEEPEST = LIMITS.depth - 5;

/**
 * Nests leaves by their keys, and keeps their order. Where nesting would move a leaf, or a name is
 * both a leaf and a group, the keys are joined with dots, which means the same.
 */
export function nest(leaves: { keys: Keys; value: unknown }[]): Tree {
  const names = new Set(leaves.map(({ keys }) => keys.join('.')));
  const lists = new Map<Tree, string>();
  const root: Group = { tree: new Map() };
  for (const { keys, value } of leaves) {
    let group = root;
    let key = String(keys[0]);
    for (let i = 1; i < keys.length; i++) {
      if (group.open?.key !== key) {
        if (i > DEEPEST || group.tree.has(key) || names.has(keys.slice(0, i).join('.'))) {
          key += `.${keys[i]}`;
          continue;
        }
        group.open = { key, tree: new Map() };
        group.tree.set(key, group.open.tree);
        if (keys[i] === 1) lists.set(group.open.tree, keys.slice(0, i).join('.'));
      }
      group = group.open;
      key = String(keys[i]);
    }
    group.open = undefined;
    group.tree.set(key, value);
  }

  function restoreLists(tree: Tree): Tree | unknown[] {
    for (const [key, value] of tree) if (value instanceof Map) tree.set(key, restoreLists(value));
    // A list that stopped short of its last item would remove that item when it is read.
    const isWhole = lists.has(tree) && !names.has(`${lists.get(tree)}.${tree.size + 1}`);
    const isList = isWhole && [...tree.keys()].every((key, i) => key === `${i + 1}`);
    return isList ? [...tree.values()] : tree;
  }
  return restoreLists(root.tree) as Tree;
}
