// The keys, strings and numbers of JSON5: https://spec.json5.org
import type { Cursor } from './cursor';
import type { JsonScalar, Words } from './words';

const IDENTIFIER =
  /(?:[$_\p{L}\p{Nl}]|\\u[\da-fA-F]{4})(?:[$\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]|\u200c|\u200d|\\u[\da-fA-F]{4})*/uy;
const LITERAL =
  /(?:[+-]?(?:0[xX][\da-fA-F]+|Infinity|NaN|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)|true|false|null)(?![\w.])/y;
const PLAIN_TEXT = { '"': /[^"\\\r\n]*/y, "'": /[^'\\\r\n]*/y };
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n|[^ux\d])/y;
const ESCAPES = /\\(u.{4}|x.{2}|\r\n|.)/gs;
const MEANINGS: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
};

const isQuote = (character?: string): character is '"' | "'" =>
  character === '"' || character === "'";

const unescape = (text: string): string =>
  text.replace(ESCAPES, (_, escape: string) => {
    if (/^[\r\n\u2028\u2029]/.test(escape)) return '';
    if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    return MEANINGS[escape] ?? escape;
  });

function skipString(cursor: Cursor, quote: '"' | "'"): void {
  cursor.at++;
  while (cursor.skip(PLAIN_TEXT[quote]) && cursor.text[cursor.at] === '\\')
    if (!cursor.skip(ESCAPE)) cursor.fail('This is not an escape. For a backslash, write \\\\.');
  if (cursor.text[cursor.at] !== quote) cursor.expected('the quote that closes this string');
  cursor.at++;
}

function valueOf(text: string): JsonScalar {
  if (isQuote(text[0])) return unescape(text.slice(1, -1));
  if (text === 'true' || text === 'false' || text === 'null') return JSON.parse(text);
  // `Number` takes no sign before hex digits.
  const size = Number(text.replace(/^[+-]/, ''));
  return text.startsWith('-') ? -size : size;
}

export const JSON5_WORDS: Words = {
  key(cursor) {
    const { text, at } = cursor;
    const first = text[at];
    if (isQuote(first)) skipString(cursor, first);
    else if (!cursor.skip(IDENTIFIER)) cursor.expected('a key');
    return unescape(isQuote(first) ? text.slice(at + 1, cursor.at - 1) : text.slice(at, cursor.at));
  },
  skipScalar(cursor) {
    const first = cursor.text[cursor.at];
    if (isQuote(first)) skipString(cursor, first);
    else if (!cursor.skip(LITERAL)) cursor.expected('a value');
  },
  valueOf,
};
