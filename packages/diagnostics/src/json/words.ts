import type { Cursor } from './cursor';

export type JsonScalar = string | number | boolean | null;

/** How one dialect spells keys and scalars. Each function moves the cursor past what it reads. */
export interface Words {
  key(cursor: Cursor): string;
  skipScalar(cursor: Cursor): void;
  /** The value of a scalar that `skipScalar` has passed. */
  valueOf(text: string): JsonScalar;
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Returns whether the string holds an escape. */
function skipString(cursor: Cursor): boolean {
  const { text } = cursor;
  let end = cursor.at + 1;
  for (let isEscaped = false; ; isEscaped = true) {
    let code = text.charCodeAt(end);
    while (code >= 0x20 && code !== QUOTE && code !== BACKSLASH) code = text.charCodeAt(++end);
    cursor.at = code === QUOTE ? end + 1 : end;
    if (code === QUOTE) return isEscaped;
    if (code === 0x09) cursor.fail('A string cannot hold a tab. Write \\t.');
    if (code !== BACKSLASH) cursor.expected('the quote that closes this string');
    if (!cursor.skip(ESCAPE))
      cursor.fail('This is not a JSON escape. For a backslash, write \\\\.');
    end = cursor.at;
  }
}

export const JSON_WORDS: Words = {
  key(cursor) {
    const { text, at } = cursor;
    if (text[at] !== '"') cursor.expected('a key in double quotes');
    return skipString(cursor)
      ? JSON.parse(text.slice(at, cursor.at))
      : text.slice(at + 1, cursor.at - 1);
  },
  skipScalar(cursor) {
    if (cursor.text[cursor.at] === '"') skipString(cursor);
    else if (!cursor.skip(LITERAL)) cursor.expected('a value');
  },
  valueOf: (text) => JSON.parse(text),
};
