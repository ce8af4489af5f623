import { LIMITS } from '@huewright/diagnostics';
import { limitAt, quote, type Problems } from '../problems';
import { isEmpty, type Node, type Scalar } from '../syntax/node';
import type { Entry, Layers, Section } from './document';
import { hasShape } from './shape';

type Keys = NonNullable<Entry['keys']>;

/** Visits each value under a node with its dotted name. Lists count from 1. */
export function forEachValue(
  node: Node,
  visit: (name: string, scalar: Scalar, keys: Keys) => void,
  visitList?: (name: string, length: number) => void,
  keys: Keys = [],
): void {
  if (node.kind === 'map')
    for (const { key, value } of node.pairs) forEachValue(value, visit, visitList, [...keys, key]);
  else if (node.kind === 'list') {
    visitList?.(keys.join('.'), node.items.length);
    node.items.forEach((item, i) => forEachValue(item, visit, visitList, [...keys, i + 1]));
  } else if (!isEmpty(node)) visit(keys.join('.'), node, keys);
}

function countValues(node: Node): number {
  if (node.kind === 'scalar') return isEmpty(node) ? 0 : 1;
  return node.kind === 'list'
    ? node.items.reduce((sum, item) => sum + countValues(item), 0)
    : node.pairs.reduce((sum, { value }) => sum + countValues(value), 0);
}

/** Merges a section of one file over what came before. Returns how many values it had. */
export function mergeSection(
  layers: Layers,
  section: Section,
  node: Node,
  problems: Problems,
): number {
  if (!hasShape(node, 'map', `"${section}"`, problems)) return 0;
  // A section past the limit will be refused, so naming its values would be wasted.
  if (node.source.text.length > LIMITS.tokens && countValues(node) > LIMITS.tokens) return Infinity;
  const entries = layers[section];
  let count = 0;
  const set = (name: string, scalar: Scalar, keys: Keys): void => {
    if (name.length >= LIMITS.depth && name.split('.').length > LIMITS.depth)
      problems.add(limitAt('depth', 'The nesting of this name', scalar));
    const earlier = entries.get(name);
    const entry: Entry = { section, name, keys, node: scalar };
    if (section === 'palette' && scalar.text.includes('^')) entry.prior = earlier;
    if (earlier?.node.source === scalar.source && earlier.node !== scalar && !entry.prior)
      problems.warning(
        'duplicate-key',
        `${quote(name)} is set twice in this file, and this value wins. Remove one.`,
        scalar,
      );
    entries.set(name, entry);
    count++;
  };
  // A list replaces an earlier one, so the end of a longer one goes.
  const shorten = (name: string, length: number): void => {
    while (entries.delete(`${name}.${++length}`));
  };
  forEachValue(node, set, shorten);
  return count;
}
