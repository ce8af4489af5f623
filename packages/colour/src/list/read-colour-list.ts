// The steps: scan the text into tokens, nest them by their brackets, find the colours among those
// pieces (as code, a table or a plain list), and spell each as CSS.
import { createChannelReader } from './channels';
import { readPieces } from './code';
import { isGroup, type Atom, type Group, type Piece, type Token } from './pieces';
import { isR, R_NAMES } from './r';
import { Reading, type ListProblemCode } from './reading';
import { scan } from './scan';

/** Lines and columns count from 1. */
interface Position {
  line: number;
  column: number;
}

export interface ListedColour extends Position {
  /** CSS: as it was written where that was CSS, and otherwise hex. */
  colour: string;
  /** The label of its row, or its key. */
  name?: string;
}

export interface ListProblem extends Position {
  /** After an error the colours are not the whole list, and should not be used. */
  severity: 'error' | 'warning';
  /**
   * The errors are `not-a-colour`, `missing-colour` and `ambiguous-colour`. The warnings are
   * `colour-left-out` and `colour-assumed`.
   */
  code: ListProblemCode;
  message: string;
  length: number;
}

export interface ColourList {
  colours: ListedColour[];
  problems: ListProblem[];
}

function createLocator(source: string): (offset: number) => Position {
  const starts = [
    0,
    ...Array.from(source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ];
  let line = 1;
  return (offset) => {
    while (offset >= (starts[line] ?? Infinity)) line++;
    while (offset < (starts[line - 1] ?? 0)) line--;
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}

function isSheet(source: string): boolean {
  const hasTabs = /[^\s:=,]\t+[^\s:=/]/.test(source);
  const hasCsvRows = (source.match(/^[^#\r\n]*[^\s#],"?#[\da-f]{6}/gim) ?? []).length > 1;
  const isCode = /[{[][ \t]*$|[=:] *[[{(]|<-|\bc\(|^[ \t]*[[{]/m.test(source);
  return (hasTabs || hasCsvRows) && !isCode;
}

function tokensOf(reading: Reading): Token[] {
  const { source } = reading;
  // Some shells leave the quotes around an argument.
  const isQuoted = /^(?:"[^"]*"|'[^']*')$/.test(source);
  const margin = isQuoted ? 1 : 0;
  const tokens = scan(reading, { start: margin, end: source.length - margin });
  if (!isSheet(source)) return tokens;
  // In the cells of a spreadsheet, brackets and colons are only text.
  return tokens.filter(({ kind, text }) =>
    kind === 'open' ? text.length > 1 : kind !== 'assign' && kind !== 'close',
  );
}

const MOST_DEPTH = 100;

const endsStatement = (piece: Piece): boolean =>
  piece.text === '\n' || piece.text === ';' || (isGroup(piece) && piece.text === '{');

/** Takes away the `:root`, `.dark` or `export default` that stands before a block. */
function dropSelector(before: Piece[], block: Group): void {
  const previous = before.at(-1);
  if (!previous || previous.kind === 'assign' || previous.kind === 'separator') return;
  if (!block.pieces.some((piece) => piece.kind === 'assign' || isGroup(piece))) return;
  before.length = before.findLastIndex(endsStatement) + 1;
}

/** Gathers what stands in brackets into groups. A paste may be cut short, so none need match. */
function nest(reading: Reading, tokens: Token[]): Piece[] {
  const top: Piece[] = [];
  const open: Group[] = [];
  const current = (): Piece[] => open.at(-1)?.pieces ?? top;

  function close(end: number): void {
    const group = open.pop();
    if (!group) return;
    if (group.text === '{') dropSelector(current(), group);
    current().push({ ...group, end });
  }

  for (const token of tokens) {
    if (token.kind === 'open') open.push({ ...token, kind: 'group', pieces: [] });
    else if (token.kind === 'close') close(token.end);
    else current().push(token);
    if (open.length > MOST_DEPTH) {
      reading.report(token, 'not-a-colour', `is nested deeper than the limit of ${MOST_DEPTH}.`);
      return [];
    }
  }
  while (open.length > 0) close(reading.source.length);
  return top;
}

function toCss(reading: Reading, atom: Atom, inR: boolean): string {
  const fromR = inR && R_NAMES.get(atom.text.toLowerCase());
  if (fromR) reading.report(atom, 'colour-assumed', `is read as R's ${fromR}, which CSS's is not.`);
  return fromR || (/^[\da-f]+$/i.test(atom.text) ? `#${atom.text}` : atom.text);
}

/** Paint.NET and Android write alpha first, so in their lists every opaque colour starts with FF. */
function checkForAlphaFirst(reading: Reading): void {
  const atoms = reading.found.flatMap(({ value }) => value);
  const startsOpaque = ({ text }: Atom): boolean => /^#?ff[\da-f]{6}$/i.test(text);
  const doubtful = atoms.find(({ text }) => !/ff$/i.test(text));
  if (!doubtful || atoms.length < 2 || !atoms.every(startsOpaque)) return;
  if (doubtful.text.startsWith('#'))
    reading.report(doubtful, 'colour-assumed', 'is read with its alpha last, as in CSS.');
  else
    reading.report(
      doubtful,
      'ambiguous-colour',
      'may have its alpha first or last. Write it as #rrggbb or #rrggbbaa.',
    );
}

/**
 * Reads a list of colours as people paste it: rows from a spreadsheet, CSV, a list from R, Python or
 * JavaScript, RGB numbers, CSS or Sass variables, or a link. It throws nothing: whatever is in doubt
 * is among the `problems`, with its place.
 *
 * @example
 * ```ts
 * import { readColourList } from 'huewright/colour';
 *
 * const { colours } = readColourList('Name,R,G,B\nNavy,38,70,83');
 * colours; // => [{ colour: '#264653', name: 'Navy', line: 2, column: 6 }]
 * ```
 */
export function readColourList(text: string): ColourList {
  const reading = new Reading(text.replace(/^\ufeff/, ''));
  readPieces(reading, nest(reading, tokensOf(reading)));
  checkForAlphaFirst(reading);

  const locate = createLocator(reading.source);
  const readChannels = createChannelReader(reading);
  const inR = isR(reading.source);
  const colours = reading.found.flatMap((found): ListedColour[] => {
    const { value, name, start } = found;
    const colour = Array.isArray(value) ? readChannels(value, found) : toCss(reading, value, inR);
    return colour ? [{ colour, ...(name && { name }), ...locate(start) }] : [];
  });
  const problems = reading.problems
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, ...problem }) => ({ ...problem, ...locate(start), length: end - start }));
  return { colours, problems };
}
