import { DiagnosticError, locate, printJson, readJsonTree } from '@huewright/diagnostics';
import type { JsonNode, Source } from '@huewright/diagnostics';
import { PALETTE_PATH, type EditorColour } from './editor-colour';

const SKELETON = { $schema: 'https://schemas.wp.org/trunk/theme.json', version: 3 };

const nest = (path: string[], value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value);

/** The white space that starts the line on which an offset lies. */
function indentAt(text: string, offset: number): string {
  const line = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
  return line.slice(0, line.length - line.trimStart().length);
}

/** Follows the path as far as it goes, to the palette or to the object that lacks the next key. */
function descend(source: Source): { node: JsonNode; lacking: string[] } {
  let node = readJsonTree(source);
  for (const [depth, key] of PALETTE_PATH.entries()) {
    if (node.kind !== 'object') {
      const subject = depth === 0 ? 'A theme.json' : `"${PALETTE_PATH.slice(0, depth).join('.')}"`;
      const message = `${subject} must be an object, so this file was left as it is.`;
      const place = locate(source, node.offset);
      throw new DiagnosticError([
        { severity: 'error', code: 'invalid-theme-json', message, ...place },
      ]);
    }
    const member = node.members.find((each) => each.key === key);
    if (!member) return { node, lacking: PALETTE_PATH.slice(depth) };
    node = member.node;
  }
  return { node, lacking: [] };
}

/** A theme.json with this palette. Of one that exists, every other character is kept. */
export function withPalette(existing: Source | undefined, palette: EditorColour[]): string {
  if (!existing) {
    const theme = { ...SKELETON, settings: { color: { palette } } };
    return `${printJson(theme, { indent: '\t' })}\n`;
  }

  const { text } = existing;
  const { node, lacking } = descend(existing);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const step = /^([ \t]+)"/m.exec(text)?.[1] ?? (text.includes('"') ? '' : '\t');
  const print = (value: unknown, margin: string): string =>
    printJson(value, { indent: step }).replaceAll('\n', lineEnd + margin);

  const last = node.kind === 'object' ? node.members.at(-1) : undefined;
  if (lacking.length === 0 || !last) {
    const value = print(nest(lacking, palette), indentAt(text, node.offset));
    return text.slice(0, node.offset) + value + text.slice(node.end);
  }
  const margin = indentAt(text, last.keyOffset);
  const value = print(nest(lacking.slice(1), palette), margin);
  const member = step
    ? `,${lineEnd}${margin}"${lacking[0]}": ${value}`
    : `,"${lacking[0]}":${value}`;
  return text.slice(0, last.node.end) + member + text.slice(last.node.end);
}
