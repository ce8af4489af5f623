import { DiagnosticError, limitExceeded, LIMITS, locate, locateLine } from '@huewright/diagnostics';
import type { JsonObject, Location, Report, Severity, Source } from '@huewright/diagnostics';
import { parse, TomlError } from 'smol-toml';

type Offsets = [keyAt: number, valueAt: number];

function endOfString(text: string, from: number, quote: string): number {
  let at = from;
  while (at < text.length && !text.startsWith(quote, at))
    at += quote[0] === '"' && text[at] === '\\' ? 2 : 1;
  // The content of a multi-line string may itself end in quotes.
  while (quote.length > 1 && text[at + 3] === quote[0]) at++;
  return at + quote.length;
}

/** Words, strings, marks and line ends. A pattern for whole strings would overflow on a long one. */
function* wordsOf(text: string): Generator<[word: string, index: number]> {
  const start = /#[^\n]*|"""|'''|[\w-]+|\S|\n/g;
  for (let match; (match = start.exec(text));) {
    const { 0: word, index } = match;
    if (word[0] === '"' || word[0] === "'")
      start.lastIndex = endOfString(text, start.lastIndex, word);
    if (word[0] !== '#') yield [text.slice(index, start.lastIndex), index];
  }
}

const unquote = (word: string): string =>
  /^["']/.test(word) ? (parse(`k=${word}`).k as string) : word;

/** Where each key of valid TOML first stands, by its path as JSON. smol-toml does not tell. */
function findKeyOffsets(text: string): Map<string, Offsets> {
  const offsets = new Map<string, Offsets>();
  const open: { bracket: string; path: string[] }[] = [];
  let table: string[] = [];
  let path: string[] = [];
  let awaited: Offsets | undefined;
  let inValue = false;

  for (const [word, index] of wordsOf(text)) {
    const inner = open.at(-1);
    if (inValue || word === '}') {
      if (awaited) awaited[1] = index;
      awaited = undefined;
      if (word === '{' || word === '[') open.push({ bracket: word, path });
      else if (word === '}' || word === ']') open.pop();
      const startsKey: boolean =
        word === '{' || (word === ',' && inner?.bracket === '{') || (word === '\n' && !inner);
      inValue = !startsKey;
      if (startsKey) path = open.at(-1)?.path ?? table;
    } else if (word === '[') path = [];
    else if (word === ']') table = path;
    else if (word === '=') inValue = true;
    else if (word !== '.' && word !== '\n' && path.length <= LIMITS.depth) {
      path = [...path, unquote(word)];
      const key = JSON.stringify(path);
      if (!offsets.has(key)) offsets.set(key, (awaited = [index, index]));
    }
  }
  return offsets;
}

/** Reports a problem at a value, or at its key. */
type ReportAt = (code: string, message: string, path: string[], part?: 'key') => void;

export interface TomlDocument {
  value: JsonObject;
  /** The keys of the table at `path`, in source order. */
  keys(table: JsonObject, path: string[]): string[];
  locate(path: string[], part?: 'key'): Location;
  error: ReportAt;
  warning: ReportAt;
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
export function readToml(source: Source, report: Report): TomlDocument {
  const value = parseOrExplain(source);
  let offsets: Map<string, Offsets> | undefined;
  const offsetsOf = (path: string[]): Offsets =>
    (offsets ??= findKeyOffsets(source.text)).get(JSON.stringify(path)) ?? [0, 0];
  const placeOf: TomlDocument['locate'] = (path, part) =>
    locate(source, offsetsOf(path)[part === 'key' ? 0 : 1]);
  const reporter =
    (severity: Severity): ReportAt =>
    (code, message, path, part) =>
      report({ severity, code, message, ...placeOf(path, part) });
  return {
    value,
    keys(table, path) {
      const keys = Object.keys(table);
      if (!/^\d/.test(keys[0] ?? '')) return keys;
      const starts = new Map(keys.map((key) => [key, offsetsOf([...path, key])[0]]));
      return keys.sort((a, b) => starts.get(a)! - starts.get(b)!);
    },
    locate: placeOf,
    error: reporter('error'),
    warning: reporter('warning'),
  };
}
