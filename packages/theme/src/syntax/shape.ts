import { quote, type Problems } from '../problems';
import { filledPairs, isEmpty, type Node, type Pair } from './node';

const SHAPES = { map: 'a map of names and values', list: 'a list', scalar: 'a single value' };

/** Says whether a node is of a kind, and reports it where it is neither that nor empty. */
export function hasShape<Kind extends Node['kind']>(
  node: Node,
  kind: Kind,
  subject: string,
  problems: Problems,
): node is Extract<Node, { kind: Kind }> {
  if (isEmpty(node)) return false;
  if (node.kind === kind) return true;
  const found = node.kind === 'scalar' ? quote(node.text) : `a ${node.kind}`;
  const advice =
    node.kind === 'scalar' && /(?:^-|:)\u00a0/.test(node.text)
      ? ' That has a no-break space. Type a plain one.'
      : '';
  problems.error(
    'wrong-shape',
    `${subject} must be ${SHAPES[kind]}, but it is ${found}.${advice}`,
    node,
  );
  return false;
}

/** The pairs that have a value, of a node that must be a map. */
export const pairsAsWritten = (node: Node, subject: string, problems: Problems): Pair[] =>
  hasShape(node, 'map', subject, problems) ? filledPairs(node) : [];

/** The same, with `a.b: c` read as `a: { b: c }`. */
export function pairsOf(node: Node, subject: string, problems: Problems): Pair[] {
  return pairsAsWritten(node, subject, problems).map((pair) => {
    const { key, source, offset } = pair;
    const dot = key.indexOf('.');
    if (dot < 0) return pair;
    const pairs = [{ ...pair, key: key.slice(dot + 1) }];
    return { ...pair, key: key.slice(0, dot), value: { kind: 'map', pairs, source, offset } };
  });
}

export function itemsOf(node: Node, subject: string, problems: Problems): Node[] {
  return hasShape(node, 'list', subject, problems)
    ? node.items.filter((item) => !isEmpty(item))
    : [];
}
