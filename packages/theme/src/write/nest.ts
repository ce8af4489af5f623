import { LIMITS } from '@huewright/diagnostics';
import type { Tree } from './yaml';

export interface Leaf {
  /** A number is a position in a list, from 1. */
  keys: (string | number)[];
  value: unknown;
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
export function nest(leaves: Leaf[]): Tree {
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
