import { didYouMean } from '@huewright/diagnostics';
import { quote, type Problems } from '../problems';
import { isEmpty, mergeNodes, type Node, type Pair } from '../syntax/node';
import type { Fields } from './document';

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

/** The pairs of a map that have a value, with `a.b: c` read as `a: { b: c }`. */
export function pairsOf(node: Node, subject: string, problems: Problems): Pair[] {
  if (!hasShape(node, 'map', subject, problems)) return [];
  return node.pairs
    .filter(({ value }) => !isEmpty(value))
    .map((pair) => {
      const { key, source, offset } = pair;
      const dot = key.indexOf('.');
      if (dot < 0) return pair;
      const pairs = [{ ...pair, key: key.slice(dot + 1) }];
      return {
        key: key.slice(0, dot),
        value: { kind: 'map', pairs, source, offset },
        source,
        offset,
      };
    });
}

export function fieldsOf(node: Node, subject: string, problems: Problems): Fields {
  const fields = new Map<string, Node>();
  for (const { key, value } of pairsOf(node, subject, problems))
    fields.set(key, mergeNodes(fields.get(key), value));
  return { fields, source: node.source, offset: node.offset };
}

export function itemsOf(node: Node, subject: string, problems: Problems): Node[] {
  return hasShape(node, 'list', subject, problems)
    ? node.items.filter((item) => !isEmpty(item))
    : [];
}

export function warnOfUnknownKey(pair: Pair, known: readonly string[], problems: Problems): void {
  const advice = didYouMean(pair.key, known) || ` The keys here are ${known.join(', ')}.`;
  problems.warning(
    'unknown-key',
    `${quote(pair.key)} means nothing here, and is left out.${advice}`,
    pair,
  );
}
