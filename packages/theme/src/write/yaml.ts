import { dump, DUMP_SCHEMA, realMapTag } from 'js-yaml';
import type { Node } from '../syntax/node';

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
  const hasContent = (value: unknown): boolean =>
    value instanceof Map
      ? value.size > 0
      : Array.isArray(value)
        ? value.length > 0
        : value !== undefined;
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
