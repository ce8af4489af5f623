// Brackets, calls and keys: variables, dictionaries, named vectors and JSON objects.
// A key is always a name, and never a colour.
import { isOpaque } from './channels';
import { readLines } from './lines';
import {
  flatten,
  isAtom,
  isGroup,
  isMarked,
  isNumber,
  isShortNumber,
  isSure,
  mayBeColour,
  spanOf,
} from './pieces';
import type { Atom, Group, Piece, Span } from './pieces';
import { readPlainList } from './plain-list';
import { nameFrom, type Reading } from './reading';
import { ALPHA_NAME, CHANNEL_NAMES, splitAt, textOf, toRow } from './rows';

/** Calls that hand their colours on unchanged. Any other, such as `darken()`, may not. */
const CONTAINER =
  /^[([{]$|(?:^|[.:])(?:c|list|tuple|dict|(?:as)?array|freeze|colou?rs|(?:color_|set_)?palette|ListedColormap|cycler|scaleOrdinal|range|scale_\w+_manual)\($/i;

const NAME_KEY = /^(name|label|title)$/i;
const DESCRIPTIVE_KEY =
  /^\$?(names?|labels?|title|id|slug|description|type|author|version|tags|position|index|domain|breaks|dtype|schema|url|homepage)(\(.*)?$/i;
const COLOUR_KEY = /^\$?(hex|colou?r|value|fill|rgba?)$/i;
const NOTATION_KEY = /^(rgba?|hs[lvb]a?|cmyk|(ok)?l(ab|ch)|xyz|components|colorSpace)$/i;
const OTHER_SPACE_KEY = /(^|[-_ ])(hs[lvb]|cmyk|(ok)?l(ab|ch)|xyz|bgr)([-_ ]|$)/i;

/** What the code around some pieces says about them. */
interface Enclosure {
  /** The key that they stand under. */
  name?: string;
  /** Inside brackets a line break means nothing. */
  inBrackets?: boolean;
  /** One of several objects in a list, which each describe one colour. */
  isRecord?: boolean;
}

/** A key and its value, as in `navy: '#264653'`. */
interface Entry extends Span {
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
      (i < last && (isAtom(piece) ? isSure(piece) : piece.text !== '(')),
  );
  // In `a=red b=blue` only a space ends the first value.
  return boundary < 0 && followsKey ? Math.max(0, last) : boundary + 1;
}

function splitEntries(source: string, pieces: Piece[]): Entry[] {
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
function channelsOf(entries: Entry[]): Atom[] | undefined {
  const numberFor = (name: RegExp): Atom[] =>
    entries.filter(({ key }) => name.test(key.toLowerCase())).flatMap(({ atoms }) => atoms);
  const channels = CHANNEL_NAMES.map(numberFor);
  const isOneNumber = ([atom, more]: Atom[]): boolean => !!atom && !more && isShortNumber(atom);
  if (!channels.every(isOneNumber)) return;
  return [...channels, ...[numberFor(ALPHA_NAME)].filter(isOneNumber)].flat();
}

const holdsColour = ({ atoms }: Entry): boolean => atoms.some(isMarked);

const hasKeys = (pieces: Piece[]): boolean => pieces.some(({ kind }) => kind === 'assign');

/** A size, a count, a flag or a reference, such as stands among the colours of a stylesheet. */
function isOtherSetting(entry: Entry, amongMarked: boolean): boolean {
  const { key, value, atoms } = entry;
  const [first] = atoms;
  if (!first || !key || hasKeys(flatten(value))) return false;
  const isAlone = atoms.length === 1;
  if (isAlone && first.kind === 'number')
    return !mayBeColour(first) || (amongMarked && !first.quoted);
  const isReference = isAlone && /^(\$|@|--|true$|false$)/.test(first.text);
  const hasSizes = atoms.some(({ text }) => /^-?[\d.]+(px|r?em|m?s|vh|vw|pt)$/.test(text));
  return isReference || hasSizes || (/font/i.test(key) && !holdsColour(entry));
}

/** Of an object that describes one colour, the entries that give it. */
function withoutDetails(reading: Reading, entries: Entry[], enclosure: Enclosure): Entry[] {
  const has = (pattern: RegExp): boolean => entries.some(({ key }) => pattern.test(key));
  const hasHex = has(/^hex$/i);
  const kept = entries.filter(
    (entry) =>
      !(DESCRIPTIVE_KEY.test(entry.key) && !holdsColour(entry)) &&
      !(hasHex && NOTATION_KEY.test(entry.key)),
  );
  const isRecord =
    enclosure.isRecord || (enclosure.inBrackets && (hasHex || (has(NAME_KEY) && has(COLOUR_KEY))));
  const marked = kept.filter(holdsColour);
  const keyed = kept.filter(
    ({ key, atoms }) => COLOUR_KEY.test(key) && (atoms.length > 1 || atoms.some(mayBeColour)),
  );
  const chosen = marked.length > 0 ? marked : keyed;
  if (!isRecord || chosen.length === 0) return kept;

  for (const entry of kept.filter((one) => !chosen.includes(one))) {
    const isTranslucent = /^(alpha|opacity)$/i.test(entry.key) && !entry.atoms.every(isOpaque);
    if (isTranslucent || entry.atoms.some(mayBeColour))
      reading.report(entry, 'colour-left-out', 'is read as a detail of a colour, and is not used.');
  }
  return chosen;
}

function readEntries(reading: Reading, pieces: Piece[], enclosure: Enclosure): void {
  const entries = splitEntries(reading.source, pieces);
  const titles = entries.filter((entry) => NAME_KEY.test(entry.key) && !holdsColour(entry));
  const titleFor = ({ start }: Span): string | undefined => {
    const title = titles.findLast((one) => one.start < start) ?? titles[0];
    return title ? textOf(title.atoms) : enclosure.name;
  };
  const amongMarked = entries.some(holdsColour);
  const channels = amongMarked ? undefined : channelsOf(entries);
  if (channels) return reading.take(channels, titleFor({ start: 0, end: 0 }));

  for (const entry of withoutDetails(reading, entries, enclosure)) {
    const { key, value, atoms } = entry;
    const name = !key || COLOUR_KEY.test(key) ? titleFor(entry) : nameFrom(key);
    if (isOtherSetting(entry, amongMarked))
      reading.report(entry, 'colour-left-out', 'is not a plain colour, and is left out.');
    else if (OTHER_SPACE_KEY.test(key) && atoms.some(isNumber))
      reading.report(
        entry,
        'ambiguous-colour',
        'is not RGB. Write it as CSS, as in hsl(210 40% 50%).',
      );
    else if (atoms.length === 0 && !value.some(({ text }) => text === '\n'))
      reading.report(entry, 'missing-colour', 'has no colour.');
    else readPieces(reading, value, { name, inBrackets: enclosure.inBrackets });
  }
}

function readGroup(reading: Reading, group: Group, enclosure: Enclosure): void {
  if (CONTAINER.test(group.text))
    readPieces(reading, group.pieces, { ...enclosure, inBrackets: true });
  else reading.report(group, 'not-a-colour', 'has to be worked out. Give the colours that result.');
}

/** Whether a group could be a row of a table, as `("Navy", "#264653")` or `["Navy", [0, 0, 128]]`. */
const isRow = (group: Group): boolean =>
  CONTAINER.test(group.text) &&
  !hasKeys(group.pieces) &&
  group.pieces.filter(isGroup).length <= 1 &&
  group.pieces.filter(isGroup).every(isRow);

export function readPieces(reading: Reading, pieces: Piece[], enclosure: Enclosure = {}): void {
  if (hasKeys(pieces)) return readEntries(reading, pieces, enclosure);
  const groups = pieces.filter(isGroup);
  const hasAtoms = pieces.some(isAtom);

  // Outside any code, brackets beside words are only punctuation: `Navy (dark), #264653`.
  if (!enclosure.inBrackets && hasAtoms && groups.every((one) => one.text === '(' && isRow(one)))
    return readLines(reading, splitAt(flatten(pieces), '\n'), enclosure.name);
  if (!hasAtoms && groups.length > 1 && groups.every(isRow))
    return readLines(
      reading,
      groups.map((group) => flatten(group.pieces)),
    );

  const isRecord = enclosure.inBrackets && !hasAtoms;
  const name = groups.length + Number(hasAtoms) === 1 ? enclosure.name : undefined;
  let loose: Piece[] = [];
  const readLoose = (): void => readPlainList(reading, [toRow(flatten(loose))], name);
  for (const piece of pieces) {
    if (!isGroup(piece)) {
      loose.push(piece);
      continue;
    }
    readLoose();
    loose = [];
    readGroup(reading, piece, { name, isRecord: isRecord && groups.length > 1 });
  }
  readLoose();
}
