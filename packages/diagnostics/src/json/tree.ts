import type { Source } from '../diagnostic';
import { JSON5_WORDS } from './json5-words';
import { scanJson, type JsonVisitor } from './scan';
import { JSON_WORDS, type JsonScalar } from './words';

/** @internal */
export interface JsonMember {
  key: string;
  keyOffset: number;
  node: JsonNode;
}

/**
 * A value, with the offsets of its first character and of the one after its last.
 * @internal
 */
export type JsonNode = { offset: number; end: number } & (
  | { kind: 'scalar'; value: JsonScalar }
  | { kind: 'list'; items: JsonNode[] }
  | { kind: 'object'; members: JsonMember[] }
);

/**
 * Parses JSON with the place of every value, for a reader that needs them all, or edits the text.
 * Comments are passed over, and a repeated key stands twice. Throws a located `DiagnosticError`.
 * @internal
 */
export function readJsonTree(
  source: Source,
  { json5, duplicate }: { json5?: boolean } & Pick<JsonVisitor, 'duplicate'> = {},
): JsonNode {
  const { text } = source;
  const words = json5 ? JSON5_WORDS : JSON_WORDS;
  /** The values that are being read, outermost first, each with what it holds so far. */
  const open = [{ key: '', keyOffset: 0, members: [] as JsonMember[] }];
  const top: JsonMember[] = [];

  function toNode(offset: number, end: number, members: JsonMember[]): JsonNode {
    if (text[offset] === '{') return { kind: 'object', offset, end, members };
    if (text[offset] === '[')
      return { kind: 'list', offset, end, items: members.map(({ node }) => node) };
    return { kind: 'scalar', offset, end, value: words.valueOf(text.slice(offset, end)) };
  }

  const visitor: JsonVisitor = {
    duplicate,
    entry: (path, keyOffset) => open.push({ key: String(path.at(-1)), keyOffset, members: [] }),
    value(offset, end) {
      const { key, keyOffset, members } = open.pop()!;
      (open.at(-1)?.members ?? top).push({ key, keyOffset, node: toNode(offset, end, members) });
    },
  };
  scanJson(source, visitor, { json5 });
  return top[0]!.node;
}
