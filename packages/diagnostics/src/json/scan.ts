import type { Source } from '../diagnostic';
import { LIMITS, limitExceeded } from '../limits';
import { Cursor } from './cursor';
import { JSON5_WORDS } from './json5-words';
import { JSON_WORDS } from './words';

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** A `path` is the scanner's own array: copy it to keep it. */
export interface JsonVisitor {
  /** A member or an element, with the offsets of its key and its value. */
  entry?(path: JsonPath, keyAt: number, valueAt: number): void;
  /** A value that has been read to its end, so after all that it holds. */
  value?(from: number, to: number): void;
  /** The end of an object with a key that starts with a digit, which JavaScript may move. */
  numberedObject?(path: JsonPath, keys: string[]): void;
  duplicate?(key: string, at: number): void;
  /** Something that editors allow and JSON does not. */
  extra?(kind: 'comment' | 'trailing comma', from: number, to: number): void;
}

export interface ScanOptions {
  json5?: boolean;
  /** Scans only the value at this offset. */
  start?: number;
}

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const ANY_SPACE = /\s+/y;
// Up to here, searching an object's keys is faster than hashing them.
const FEW_KEYS = 12;

/**
 * Checks the syntax of a text, and builds nothing: `JSON.parse` does that faster, but tells nothing
 * of places, duplicates or order.
 */
export function scanJson(source: Source, visitor: JsonVisitor, options: ScanOptions = {}): void {
  const { text } = source;
  const { json5, start } = options;
  const words = json5 ? JSON5_WORDS : JSON_WORDS;
  const cursor: Cursor = new Cursor(source, start ?? 0);
  const path: (string | number)[] = [];

  /** The next character that is no space and no comment. */
  function peek(): string | undefined {
    for (;;) {
      let end = cursor.at;
      let code = text.charCodeAt(end);
      while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09)
        code = text.charCodeAt(++end);
      cursor.at = end;
      if (code === 0x2f && cursor.skip(COMMENT)) visitor.extra?.('comment', end, cursor.at);
      else if (!json5 || !cursor.skip(ANY_SPACE)) return text[end];
    }
  }

  function hasMore(close: string): boolean {
    const next = peek();
    if (next === close) return false;
    if (next !== ',') cursor.expected(`"," or "${close}"`);
    const comma = cursor.at++;
    if (peek() !== close) return true;
    visitor.extra?.('trailing comma', comma, comma + 1);
    return false;
  }

  function object(depth: number): void {
    const keys: string[] = [];
    let seen: Set<string> | undefined;
    let numbered = false;
    for (let more = peek() !== '}'; more; more = hasMore('}')) {
      const keyAt = cursor.at;
      const key = words.key(cursor);
      if (keys.length > FEW_KEYS) seen ??= new Set(keys);
      if (seen ? seen.has(key) : keys.includes(key)) visitor.duplicate?.(key, keyAt);
      else keys.push(key);
      seen?.add(key);
      numbered ||= key.charCodeAt(0) >= 0x30 && key.charCodeAt(0) <= 0x39;
      if (peek() !== ':') cursor.expected('":"');
      cursor.at++;
      peek();
      path[depth] = key;
      visitor.entry?.(path, keyAt, cursor.at);
      value();
      path.pop();
    }
    if (numbered) visitor.numberedObject?.(path, keys);
  }

  function array(depth: number): void {
    for (let index = 0, more = peek() !== ']'; more; more = hasMore(']')) {
      path[depth] = index++;
      visitor.entry?.(path, cursor.at, cursor.at);
      value();
      path.pop();
    }
  }

  function value(): void {
    const from = cursor.at;
    const first = text[from];
    if (first === '{' || first === '[') {
      if (path.length === LIMITS.depth) cursor.stop(limitExceeded('depth', 'The nesting'));
      cursor.at++;
      (first === '{' ? object : array)(path.length);
      cursor.at++;
    } else words.skipScalar(cursor);
    visitor.value?.(from, cursor.at);
  }

  peek();
  value();
  if (start === undefined && peek() !== undefined) cursor.expected('the end of the file');
}
