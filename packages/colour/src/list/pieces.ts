// What the scanner cuts a pasted text into.
import { parseColour, parseCssColour } from '../parse';

/** A stretch of the pasted text, by offset. */
export interface Span {
  start: number;
  end: number;
}

export interface Atom extends Span {
  /**
   * A `colour` is marked as one, as `#264653` is. A `word` or a `number` may be a colour or a name,
   * which only its neighbours can tell. A `broken` one was meant as a colour, and is not.
   */
  kind: 'colour' | 'word' | 'number' | 'broken';
  /** For a colour, its CSS. For a broken one, what is wrong. */
  text: string;
  quoted?: boolean;
}

export interface Mark extends Span {
  kind: 'separator' | 'assign' | 'open' | 'close';
  /** An opening bracket includes the name of the function that it calls. */
  text: string;
}

export type Token = Atom | Mark;

export interface Group extends Span {
  kind: 'group';
  /** The opening bracket. */
  text: string;
  pieces: Piece[];
}

export type Piece = Token | Group;

export const isAtom = (piece: Piece): piece is Atom =>
  ['colour', 'word', 'number', 'broken'].includes(piece.kind);

export const isGroup = (piece: Piece): piece is Group => piece.kind === 'group';

/** Whether an atom was meant as a colour beyond doubt. */
export const isMarked = ({ kind }: Atom): boolean => kind === 'colour' || kind === 'broken';

/** The pieces with every bracket taken away. */
export const flatten = (pieces: Piece[]): Token[] =>
  pieces.flatMap((piece) => (isGroup(piece) ? flatten(piece.pieces) : piece));

export const spanOf = (spans: Span[]): Span => ({
  start: spans[0]?.start ?? 0,
  end: spans.at(-1)?.end ?? 0,
});

/** How surely an atom is a colour. Where two could be a row's colour, the surer one is. */
const NEVER = 0;
export const PERHAPS = 1;
export const LIKELY = 2;
export const SURELY = 3;

const LONG_HEX = /^[\da-f]{6}([\da-f]{2})?$/i;
const WORD_IN_HEX_DIGITS = /^(accede|beaded|beefed|dabbed|decade|deface|efface|facade)$/i;

export function certainty({ kind, text }: Atom): number {
  if (kind === 'colour') return SURELY;
  if (kind === 'broken') return NEVER;
  if (LONG_HEX.test(text) && !WORD_IN_HEX_DIGITS.test(text)) return LIKELY;
  return kind === 'word' && parseColour(text) ? PERHAPS : NEVER;
}

export const mayBeColour = (atom: Atom): boolean => certainty(atom) > NEVER;

export const isSure = (atom: Atom): boolean => certainty(atom) >= LIKELY;

export const isNumber = ({ kind }: Atom): boolean => kind === 'number';

/** A number that is too short to be hex such as `264653`. */
export const isShortNumber = (atom: Atom): boolean => isNumber(atom) && !isSure(atom);

export const isColourName = ({ kind, text }: Atom): boolean =>
  kind === 'word' && parseCssColour(text) !== undefined;

/** People write `Navy` as a label, and `navy` as a colour. */
export const isCapitalised = ({ kind, text }: Atom): boolean =>
  kind === 'word' && /^\p{Lu}\p{Ll}/u.test(text);
