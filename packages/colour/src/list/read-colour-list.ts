import { createChannelReader } from './channels';
import { readPieces } from './code';
import { nest } from './nest';
import type { Atom, Token } from './pieces';
import { isR, R_NAMES } from './r';
import { warn, type ListProblemCode, type Reading } from './reading';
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

function toCss(reading: Reading, atom: Atom, inR: boolean): string {
  const fromR = inR && R_NAMES.get(atom.text.toLowerCase());
  if (fromR) warn(reading, atom, 'colour-assumed', `is read as R's ${fromR}, which CSS's is not.`);
  return fromR || (/^[\da-f]+$/i.test(atom.text) ? `#${atom.text}` : atom.text);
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
  const reading: Reading = { source: text.replace(/^\ufeff/, ''), found: [], problems: [] };
  readPieces(reading, nest(reading, tokensOf(reading)));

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
