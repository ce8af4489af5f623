import { DiagnosticError, locate, readJson, type Source } from '@huewright/diagnostics';
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import type { EditorColour } from './palette';

const PATH = ['settings', 'color', 'palette'];
const SKELETON = { $schema: 'https://schemas.wp.org/trunk/theme.json', version: 3 };

const nest = (path: string[], value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value);

const endOf = ({ offset, length }: Node): number => offset + length;

/** The white space that starts the line on which an offset lies. */
const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))![0];

/** Follows the path as far as it goes, to the palette or to the object that lacks the next key. */
function descend(source: Source): { node: Node; lacking: string[] } {
  let node = parseTree(source.text)!;
  for (const [depth, key] of PATH.entries()) {
    if (node.type !== 'object') {
      const subject = depth === 0 ? 'A theme.json' : `"${PATH.slice(0, depth).join('.')}"`;
      const message = `${subject} must be an object, so this file was left as it is.`;
      const place = locate(source, node.offset);
      throw new DiagnosticError([
        { severity: 'error', code: 'invalid-theme-json', message, ...place },
      ]);
    }
    const child = findNodeAtLocation(node, [key]);
    if (!child) return { node, lacking: PATH.slice(depth) };
    node = child;
  }
  return { node, lacking: [] };
}

/** A theme.json with this palette. Of one that exists, every other character is kept. */
export function withPalette(existing: Source | undefined, palette: EditorColour[]): string {
  if (!existing)
    return `${JSON.stringify({ ...SKELETON, ...(nest(PATH, palette) as object) }, null, '\t')}\n`;

  // This throws for whatever WordPress could not parse either.
  readJson(existing);
  const { text } = existing;
  const { node, lacking } = descend(existing);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const step = /^([ \t]+)"/m.exec(text)?.[1] ?? (text.includes('"') ? '' : '\t');
  const print = (value: unknown, indent: string): string =>
    JSON.stringify(value, null, step).replaceAll('\n', lineEnd + indent);

  const last = node.children?.at(-1);
  if (lacking.length === 0 || !last) {
    const value = print(nest(lacking, palette), indentAt(text, node.offset));
    return text.slice(0, node.offset) + value + text.slice(endOf(node));
  }
  const indent = indentAt(text, last.offset);
  const value = print(nest(lacking.slice(1), palette), indent);
  const member = step
    ? `,${lineEnd}${indent}"${lacking[0]}": ${value}`
    : `,"${lacking[0]}":${value}`;
  return text.slice(0, endOf(last)) + member + text.slice(endOf(last));
}
