import { LIMITS } from '@huewright/diagnostics';
import { parse } from 'smol-toml';

export type Offsets = [keyAt: number, valueAt: number];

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
export function findKeyOffsets(text: string): Map<string, Offsets> {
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
