import type { Source } from '@huewright/diagnostics';

export interface Place {
  source: Source;
  offset: number;
}

export interface Scalar extends Place {
  kind: 'scalar';
  value: string | number | boolean | null;
  /** As it was spelt, so that `1.10` is not `1.1`. */
  text: string;
}

export interface List extends Place {
  kind: 'list';
  items: Node[];
}

/** Its place is that of the key. */
export interface Pair extends Place {
  key: string;
  value: Node;
}

export interface Mapping extends Place {
  kind: 'map';
  pairs: Pair[];
}

/** What YAML and JSON5 both parse to. */
export type Node = Scalar | List | Mapping;

export const isEmpty = (node: Node): boolean => node.kind === 'scalar' && node.value === null;

export const textOf = (node: Node | undefined): string | undefined =>
  node?.kind === 'scalar' ? node.text : undefined;

/** The pairs of a map that have a value. */
export const filledPairs = ({ pairs }: Mapping): Pair[] =>
  pairs.filter(({ value }) => !isEmpty(value));

/** The way to a value. A number is a position in a list, from 1. */
export type Keys = (string | number)[];

/** Visits each value under a node with its dotted name. `keys` lead to the node itself. */
export function forEachValue(
  node: Node,
  keys: Keys,
  visit: (name: string, scalar: Scalar, keys: Keys) => void,
  visitList?: (name: string, length: number) => void,
): void {
  if (node.kind === 'map')
    for (const { key, value } of node.pairs) forEachValue(value, [...keys, key], visit, visitList);
  else if (node.kind === 'list') {
    visitList?.(keys.join('.'), node.items.length);
    node.items.forEach((item, i) => forEachValue(item, [...keys, i + 1], visit, visitList));
  } else if (!isEmpty(node)) visit(keys.join('.'), node, keys);
}

/** The place of a character in a scalar, or the scalar's own where escapes or folding move it. */
export function placeIn({ source, offset, text }: Scalar, index: number): Place {
  return { source, offset: source.text.startsWith(text, offset) ? offset + index : offset };
}

/** Plain data, as `JSON.parse` would give it. */
export function toJson(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map(toJson);
  return Object.fromEntries(node.pairs.map(({ key, value }) => [key, toJson(value)]));
}

/** Merges maps deeply. Anything else is replaced by the later node. */
export function mergeNodes(earlier: Node | undefined, later: Node): Node {
  if (earlier?.kind !== 'map' || later.kind !== 'map') return later;
  const pairs = new Map(earlier.pairs.map((pair) => [pair.key, pair]));
  for (const pair of later.pairs)
    pairs.set(pair.key, { ...pair, value: mergeNodes(pairs.get(pair.key)?.value, pair.value) });
  return { ...later, pairs: [...pairs.values()] };
}
