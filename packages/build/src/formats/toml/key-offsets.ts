import { LIMITS } from '@huewright/diagnostics';
import { parse } from 'smol-toml';

export type Offsets = [keyAt: number, valueAt: number];

const TOKEN =
  /#.*|"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[\w-]+|\S|\n/g;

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

  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    if (word[0] === '#') continue;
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
