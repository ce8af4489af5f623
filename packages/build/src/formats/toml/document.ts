import { DiagnosticError, limitExceeded, LIMITS, locate, locateLine } from '@huewright/diagnostics';
import type { JsonObject, Location, Source } from '@huewright/diagnostics';
import { parse, TomlError } from 'smol-toml';
import { findKeyOffsets, type Offsets } from './key-offsets';

export interface TomlDocument {
  value: JsonObject;
  /** The keys of the table at `path`, in source order. */
  keys(table: JsonObject, path: string[]): string[];
  locate(path: string[], part?: 'key'): Location;
}

export const isTable = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

function hintFor(reason: string, line: string): string {
  if (/^[^=#]*=\s*#/.test(line)) return ' Put quotes around the colour: # starts a comment.';
  if (/[‘’“”]/.test(line)) return ' TOML takes straight quotes.';
  if (/^[^"'#]*\u00a0/.test(line)) return ' This line has a no-break space. Type a plain one.';
  if (reason.includes('redefine')) return ' Rename or remove one.';
  return /=\s*[a-z][\w-]*\s*$/i.test(line) ? ' Put quotes around the value.' : '';
}

function parseOrExplain(source: Source): JsonObject {
  try {
    return parse(source.text, { maxDepth: LIMITS.depth, integersAsBigInt: 'asNeeded' });
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const place = locateLine(source, cause.line, cause.column);
    const reason = cause.message.split('\n')[0]!.replace(/^Invalid TOML document: |\.$/g, '');
    const message = `This is not valid TOML: ${reason}.${hintFor(reason, place.excerpt)}`;
    const problem = reason.includes('nested')
      ? limitExceeded('depth', 'The nesting')
      : ({ severity: 'error', code: 'invalid-toml', message } as const);
    throw new DiagnosticError([{ ...problem, ...place }], { cause });
  }
}

/** Parses TOML. Keys are located only for a diagnostic, or where JavaScript has reordered them. */
export function readToml(source: Source): TomlDocument {
  const value = parseOrExplain(source);
  let offsets: Map<string, Offsets> | undefined;
  const offsetsOf = (path: string[]): Offsets =>
    (offsets ??= findKeyOffsets(source.text)).get(JSON.stringify(path)) ?? [0, 0];
  return {
    value,
    keys(table, path) {
      const keys = Object.keys(table);
      if (!/^\d/.test(keys[0] ?? '')) return keys;
      const starts = new Map(keys.map((key) => [key, offsetsOf([...path, key])[0]]));
      return keys.sort((a, b) => starts.get(a)! - starts.get(b)!);
    },
    locate: (path, part) => locate(source, offsetsOf(path)[part === 'key' ? 0 : 1]),
  };
}
