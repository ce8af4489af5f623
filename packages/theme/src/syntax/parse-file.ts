import { isDiagnosticError, LIMITS, readJsonTree } from '@huewright/diagnostics';
import type { JsonNode, Source } from '@huewright/diagnostics';
import { limitAt, quote, type Problems } from '../problems';
import type { Node, Pair } from './node';
import { parseYaml } from './yaml';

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

// Only the group is counted: what comes before it steps over strings, calls and comments.
const PUNCTUATION = /"[^"\n]*"|'[^'\n]*'|\([^()\n]*\)|(?:#|\/\/).*|([,\n[{]|- )\s*/g;
const MOST_MARKS_A_TOKEN = 5;

/** Where a file is sure to be past the limit. Parsing millions of values first would fill the memory. */
function findOverflow({ text }: Source): number | undefined {
  let room = MOST_MARKS_A_TOKEN * LIMITS.tokens;
  if (text.length < room) return;
  for (const match of text.matchAll(PUNCTUATION)) if (match[1] && --room < 0) return match.index;
}

type Parser = (source: Source, problems: Problems) => Node | undefined;

/** Parses a file as its extension says. Returns nothing, having said why, where it cannot. */
export function parseFile(
  source: Source,
  problems: Problems,
  parse: Parser = /\.json[5c]?$/i.test(source.path) ? parseJson5 : parseYaml,
): Node | undefined {
  const offset = findOverflow(source);
  if (offset !== undefined)
    return void problems.add(limitAt('tokens', 'This file', { source, offset }));
  try {
    return parse(source, problems);
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    error.diagnostics.forEach(problems.add);
  }
}
