import { readJsonTree, type JsonNode, type Source } from '@huewright/diagnostics';
import { quote, type Problems } from '../problems';
import type { Node, Pair } from './node';

function convert(node: JsonNode, source: Source): Node {
  const { offset } = node;
  if (node.kind === 'list')
    return { kind: 'list', items: node.items.map((item) => convert(item, source)), source, offset };
  if (node.kind === 'object') {
    const pairs = new Map<string, Pair>();
    for (const { key, keyOffset, node: value } of node.members)
      pairs.set(key, { key, value: convert(value, source), source, offset: keyOffset });
    return { kind: 'map', pairs: [...pairs.values()], source, offset };
  }
  const { value } = node;
  return typeof value === 'string'
    ? { kind: 'scalar', value, text: value, source, offset: offset + 1 }
    : { kind: 'scalar', value, text: source.text.slice(offset, node.end), source, offset };
}

/** Parses JSON5, and so JSON with comments and trailing commas too. Throws a `DiagnosticError`. */
export function parseJson5(source: Source, problems: Problems): Node {
  const duplicate = (key: string, offset: number): void =>
    problems.warning(
      'duplicate-key',
      `${quote(key)} is set twice, and this later value wins. Remove one.`,
      { source, offset },
    );
  return convert(readJsonTree(source, { json5: true, duplicate }), source);
}
