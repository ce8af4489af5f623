// Brackets, calls and keys. A key is always a name, and never a colour.
import { isOpaque } from './channels';
import { channelsOf, splitEntries, type Entry } from './entries';
import { readLines } from './lines';
import {
  certainty,
  flatten,
  isAtom,
  isGroup,
  isMarked,
  NEVER,
  type Group,
  type Piece,
  type Span,
} from './pieces';
import { readPlainList } from './plain-list';
import { nameFrom, refuse, take, warn, type Reading } from './reading';
import { splitAt, textOf, toRow } from './rows';

/** Calls that hand their colours on unchanged. Any other, such as `darken()`, may not. */
const CONTAINER =
  /^[([{]$|(?:^|[.:])(?:c|list|tuple|dict|(?:as)?array|freeze|colou?rs|(?:color_|set_)?palette|ListedColormap|cycler|scaleOrdinal|range|scale_\w+_manual)\($/i;

const NAME_KEY = /^(name|label|title)$/i;
const DESCRIPTIVE_KEY =
  /^\$?(names?|labels?|title|id|slug|description|type|author|version|tags|position|index|domain|breaks|dtype|schema|url|homepage)(\(.*)?$/i;
const COLOUR_KEY = /^\$?(hex|colou?r|value|fill|rgba?)$/i;
const NOTATION_KEY = /^(rgba?|hs[lvb]a?|cmyk|(ok)?l(ab|ch)|xyz|components|colorSpace)$/i;
const OTHER_SPACE_KEY = /(^|[-_ ])(hs[lvb]|cmyk|(ok)?l(ab|ch)|xyz|bgr)([-_ ]|$)/i;

interface Place {
  name?: string;
  /** Inside brackets a line break means nothing. */
  inBrackets?: boolean;
  /** One of several objects in a list, which each describe one colour. */
  isRecord?: boolean;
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
    return certainty(first) === NEVER || (amongMarked && !first.quoted);
  const isReference = isAlone && /^(\$|@|--|true$|false$)/.test(first.text);
  const hasSizes = atoms.some(({ text }) => /^-?[\d.]+(px|r?em|m?s|vh|vw|pt)$/.test(text));
  return isReference || hasSizes || (/font/i.test(key) && !holdsColour(entry));
}

/** Of an object that describes one colour, the entries that give it. */
function withoutDetails(reading: Reading, entries: Entry[], place: Place): Entry[] {
  const has = (pattern: RegExp): boolean => entries.some(({ key }) => pattern.test(key));
  const hasHex = has(/^hex$/i);
  const kept = entries.filter(
    (entry) =>
      !(DESCRIPTIVE_KEY.test(entry.key) && !holdsColour(entry)) &&
      !(hasHex && NOTATION_KEY.test(entry.key)),
  );
  const isRecord =
    place.isRecord || (place.inBrackets && (hasHex || (has(NAME_KEY) && has(COLOUR_KEY))));
  const marked = kept.filter(holdsColour);
  const keyed = kept.filter(
    ({ key, atoms }) => COLOUR_KEY.test(key) && (atoms.length > 1 || atoms.some(certainty)),
  );
  const chosen = marked.length > 0 ? marked : keyed;
  if (!isRecord || chosen.length === 0) return kept;

  for (const entry of kept.filter((one) => !chosen.includes(one))) {
    const isTranslucent = /^(alpha|opacity)$/i.test(entry.key) && !entry.atoms.every(isOpaque);
    if (isTranslucent || entry.atoms.some(certainty))
      warn(reading, entry, 'colour-left-out', 'is read as a detail of a colour, and is not used.');
  }
  return chosen;
}

function readEntries(reading: Reading, pieces: Piece[], place: Place): void {
  const entries = splitEntries(reading.source, pieces);
  const titles = entries.filter((entry) => NAME_KEY.test(entry.key) && !holdsColour(entry));
  const titleFor = ({ start }: Span): string | undefined => {
    const title = titles.findLast((one) => one.start < start) ?? titles[0];
    return title ? textOf(title.atoms) : place.name;
  };
  const amongMarked = entries.some(holdsColour);
  const channels = amongMarked ? undefined : channelsOf(entries);
  if (channels) return take(reading, channels, titleFor({ start: 0, end: 0 }));

  for (const entry of withoutDetails(reading, entries, place)) {
    const { key, value, atoms } = entry;
    const name = !key || COLOUR_KEY.test(key) ? titleFor(entry) : nameFrom(key);
    if (isOtherSetting(entry, amongMarked))
      warn(reading, entry, 'colour-left-out', 'is not a plain colour, and is left out.');
    else if (OTHER_SPACE_KEY.test(key) && atoms.some(({ kind }) => kind === 'number'))
      refuse(
        reading,
        entry,
        'ambiguous-colour',
        'is not RGB. Write it as CSS, as in hsl(210 40% 50%).',
      );
    else if (atoms.length === 0 && !value.some(({ text }) => text === '\n'))
      refuse(reading, entry, 'missing-colour', 'has no colour.');
    else readPieces(reading, value, { name, inBrackets: place.inBrackets });
  }
}

function readGroup(reading: Reading, group: Group, place: Place): void {
  if (CONTAINER.test(group.text)) readPieces(reading, group.pieces, { ...place, inBrackets: true });
  else
    refuse(reading, group, 'not-a-colour', 'has to be worked out. Give the colours that result.');
}

/** Whether a group could be a row of a table, as `("Navy", "#264653")` or `["Navy", [0, 0, 128]]`. */
const isRow = (group: Group): boolean =>
  CONTAINER.test(group.text) &&
  !hasKeys(group.pieces) &&
  group.pieces.filter(isGroup).length <= 1 &&
  group.pieces.filter(isGroup).every(isRow);

export function readPieces(reading: Reading, pieces: Piece[], place: Place = {}): void {
  if (hasKeys(pieces)) return readEntries(reading, pieces, place);
  const groups = pieces.filter(isGroup);
  const hasAtoms = pieces.some(isAtom);

  // Outside any code, brackets beside words are only punctuation: `Navy (dark), #264653`.
  if (!place.inBrackets && hasAtoms && groups.every((one) => one.text === '(' && isRow(one)))
    return readLines(reading, splitAt(flatten(pieces), '\n'), place.name);
  if (!hasAtoms && groups.length > 1 && groups.every(isRow))
    return readLines(
      reading,
      groups.map((group) => flatten(group.pieces)),
    );

  const isRecord = place.inBrackets && !hasAtoms;
  const name = groups.length + Number(hasAtoms) === 1 ? place.name : undefined;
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
