// Keys and their values: variables, dictionaries, named vectors and JSON objects.
import { ALPHA_NAME, CHANNEL_NAMES } from './heading';
import { certainty, flatten, isAtom, isGroup, isMarked, LIKELY, spanOf } from './pieces';
import type { Atom, Piece, Span } from './pieces';

import { textOf } from './rows';

export interface Entry extends Span {
  /** Empty for what stands before the first key. */
  key: string;
  value: Piece[];
  /** Everything in the value, at any depth. */
  atoms: Atom[];
}

/** Where the key begins, among the pieces between one assignment and the next. */
function startOfKey(pieces: Piece[], followsKey: boolean): number {
  const last = pieces.length - 1;
  const boundary = pieces.findLastIndex(
    (piece, i) =>
      piece.kind === 'separator' ||
      (i < last && (isAtom(piece) ? certainty(piece) >= LIKELY : piece.text !== '(')),
  );
  // In `a=red b=blue` only a space ends the first value.
  return boundary < 0 && followsKey ? Math.max(0, last) : boundary + 1;
}

export function splitEntries(source: string, pieces: Piece[]): Entry[] {
  const entries: Entry[] = [];
  let key: Piece[] = [];
  let pending: Piece[] = [];

  function finish(value: Piece[]): void {
    const filled = value.filter((piece) => isAtom(piece) || isGroup(piece));
    const { start, end } = spanOf(key);
    const text = key.every(isAtom)
      ? key.map((one) => source.slice(one.start, one.end)).join(' ')
      : source.slice(start, end);
    const atoms = flatten(value).filter(isAtom);
    const span = spanOf([...key, ...filled]);
    // A legend may be written the other way round: `#264653 = Navy`.
    const colours = flatten(key).filter(isAtom).filter(isMarked);
    if (colours.length > 0) {
      const isName = !atoms.some(isMarked);
      entries.push({ key: isName ? textOf(atoms) : '', value: colours, atoms: colours, ...span });
      if (!isName) entries.push({ key: '', value, atoms, ...span });
    } else if (key.length + filled.length > 0) entries.push({ key: text, value, atoms, ...span });
  }

  for (const piece of pieces) {
    if (piece.kind !== 'assign') {
      pending.push(piece);
      continue;
    }
    while (pending.at(-1)?.text === '\t') pending.pop();
    const start = startOfKey(pending, key.length > 0);
    finish(pending.slice(0, start));
    key = pending.slice(start);
    pending = [];
  }
  finish(pending);
  return entries;
}

/** The numbers of `{ r: 38, g: 70, b: 83 }`. */
export function channelsOf(entries: Entry[]): Atom[] | undefined {
  const numberFor = (name: RegExp): Atom[] =>
    entries.filter(({ key }) => name.test(key.toLowerCase())).flatMap(({ atoms }) => atoms);
  const channels = CHANNEL_NAMES.map(numberFor);
  const isNumber = ([atom, more]: Atom[]): boolean =>
    atom?.kind === 'number' && !more && certainty(atom) < LIKELY;
  if (!channels.every(isNumber)) return;
  return [...channels, ...[numberFor(ALPHA_NAME)].filter(isNumber)].flat();
}
