import { DiagnosticError, type Diagnostic, type Source } from '../diagnostic';
import { LIMITS, limitExceeded } from '../limits';
import { locate } from '../locate';

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** A `path` is the scanner's own array: copy it to keep it. */
export interface JsonVisitor {
  /** A member or an element, with the offsets of its key and its value. */
  entry?(path: JsonPath, keyAt: number, valueAt: number): void;
  /** The end of an object with a key that starts with a digit, which JavaScript may move. */
  numberedObject?(path: JsonPath, keys: string[]): void;
  duplicate?(key: string, at: number): void;
  /** Something that editors allow and JSON does not. */
  extra?(kind: 'comment' | 'trailing comma', from: number, to: number): void;
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
// Up to here, searching an object's keys is faster than hashing them.
const FEW_KEYS = 12;

function describe(rest: string): string {
  if (rest === '') return 'the end of the file';
  if (/^['‘’“”]/.test(rest)) return `${rest[0]}. JSON takes straight double quotes`;
  if (rest.startsWith('/*')) return 'a comment that is never closed';
  if (/^[\p{Z}\p{C}]/u.test(rest))
    return `the invisible character U+${rest.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return rest[0] === '"' ? 'a string' : `"${/^[\w#$.+-]+|^./u.exec(rest)![0]}"`;
}

/**
 * Checks the syntax of the text, or of the one value at `start`, and builds nothing:
 * `JSON.parse` does that faster, but tells nothing of places, duplicates or order.
 */
export function scanJson(source: Source, visitor: JsonVisitor, start?: number): void {
  const { text } = source;
  const path: (string | number)[] = [];
  let at = start ?? 0;

  function stop(diagnostic: Diagnostic): never {
    throw new DiagnosticError([{ ...diagnostic, ...locate(source, at) }]);
  }

  function fail(message: string): never {
    stop({ severity: 'error', code: 'invalid-json', message });
  }

  function expected(what: string): never {
    fail(`Expected ${what}, but found ${describe(text.slice(at, at + 40))}.`);
  }

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function peek(): string | undefined {
    for (;;) {
      let end = at;
      let code = text.charCodeAt(end);
      while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09)
        code = text.charCodeAt(++end);
      at = end;
      if (code !== 0x2f || !skip(COMMENT)) return text[at];
      visitor.extra?.('comment', end, at);
    }
  }

  /** Returns whether the string holds an escape. */
  function string(): boolean {
    for (let escaped = false, end = at + 1; ; escaped = true, end = at) {
      let code = text.charCodeAt(end);
      while (code >= 0x20 && code !== QUOTE && code !== BACKSLASH) code = text.charCodeAt(++end);
      at = code === QUOTE ? end + 1 : end;
      if (code === QUOTE) return escaped;
      if (code === 0x09) fail('A string cannot hold a tab. Write \\t.');
      if (code !== BACKSLASH) expected('the quote that closes this string');
      if (!skip(ESCAPE)) fail('This is not a JSON escape. For a backslash, write \\\\.');
    }
  }

  function hasMore(close: string): boolean {
    const next = peek();
    if (next === close) return false;
    if (next !== ',') expected(`"," or "${close}"`);
    const comma = at++;
    if (peek() !== close) return true;
    visitor.extra?.('trailing comma', comma, comma + 1);
    return false;
  }

  function object(depth: number): void {
    const keys: string[] = [];
    let seen: Set<string> | undefined;
    let numbered = false;
    for (let more = peek() !== '}'; more; more = hasMore('}')) {
      const keyAt = at;
      if (text[at] !== '"') expected('a key in double quotes');
      const key: string = string()
        ? JSON.parse(text.slice(keyAt, at))
        : text.slice(keyAt + 1, at - 1);
      if (keys.length > FEW_KEYS) seen ??= new Set(keys);
      if (seen ? seen.has(key) : keys.includes(key)) visitor.duplicate?.(key, keyAt);
      else keys.push(key);
      seen?.add(key);
      numbered ||= key.charCodeAt(0) >= 0x30 && key.charCodeAt(0) <= 0x39;
      if (peek() !== ':') expected('":"');
      at++;
      peek();
      path[depth] = key;
      visitor.entry?.(path, keyAt, at);
      value();
      path.pop();
    }
    if (numbered) visitor.numberedObject?.(path, keys);
  }

  function array(depth: number): void {
    for (let index = 0, more = peek() !== ']'; more; more = hasMore(']')) {
      path[depth] = index++;
      visitor.entry?.(path, at, at);
      value();
      path.pop();
    }
  }

  function value(): void {
    const first = text[at];
    if (first === '"') string();
    else if (first === '{' || first === '[') {
      if (path.length === LIMITS.depth) stop(limitExceeded('depth', 'The nesting'));
      at++;
      (first === '{' ? object : array)(path.length);
      at++;
    } else if (!skip(LITERAL)) expected('a value');
  }

  peek();
  value();
  if (start === undefined && peek() !== undefined) expected('the end of the file');
}
