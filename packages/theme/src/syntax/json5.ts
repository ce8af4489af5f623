import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { DiagnosticError, LIMITS, type Source } from '@huewright/diagnostics';
import { limitAt, quote, type Problems } from '../problems';
import type { Node, Pair, Scalar } from './node';

function scalarValue(node: ValueNode, text: string): Scalar['value'] {
  if (node.type === 'Null') return null;
  return 'value' in node ? node.value : Number(text);
}

function convert(node: ValueNode, source: Source, depth: number, problems: Problems): Node {
  const { offset } = node.loc.start;
  if (node.type === 'String')
    return { kind: 'scalar', value: node.value, text: node.value, source, offset: offset + 1 };
  if (node.type !== 'Array' && node.type !== 'Object') {
    const text = source.text.slice(offset, node.loc.end.offset);
    return { kind: 'scalar', value: scalarValue(node, text), text, source, offset };
  }
  if (depth >= LIMITS.depth)
    throw new DiagnosticError([limitAt('depth', 'The nesting', { source, offset })]);
  const inner = (child: ValueNode): Node => convert(child, source, depth + 1, problems);
  if (node.type === 'Array')
    return { kind: 'list', items: node.elements.map(({ value }) => inner(value)), source, offset };

  const pairs = new Map<string, Pair>();
  for (const { name, value } of node.members) {
    const key = name.type === 'String' ? name.value : name.name;
    const pair = { key, value: inner(value), source, offset: name.loc.start.offset };
    if (pairs.has(key))
      problems.warning(
        'duplicate-key',
        `${quote(key)} is set twice, and this later value wins. Remove one.`,
        pair,
      );
    pairs.set(key, pair);
  }
  return { kind: 'map', pairs: [...pairs.values()], source, offset };
}

/** Parses JSON5, and so JSON with comments and trailing commas too. */
export function parseJson5(source: Source, problems: Problems): Node | undefined {
  let body: ValueNode;
  try {
    body = parse(source.text, { mode: 'json5' }).body;
  } catch (error) {
    const { message, offset } = error as Error & { offset?: number };
    const place = { source, offset: Math.min(offset ?? 0, source.text.length) };
    const reason = message.replace(/\.? \(\d+:\d+\)$/, '');
    // The parser recurses, so a stack overflow is nesting far past the limit.
    if (/call stack|recursion/i.test(message)) problems.add(limitAt('depth', 'The nesting', place));
    else problems.error('invalid-json', `This is not valid JSON5: ${reason}.`, place);
    return;
  }
  return convert(body, source, 0, problems);
}
