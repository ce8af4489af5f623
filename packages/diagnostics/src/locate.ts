import type { Location, Source } from './diagnostic';

const EXCERPT_REACH = 120;
const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (const { index, 0: end } of source.text.matchAll(/\r\n?|\n/g))
      starts.push(index + end.length);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

/** The place of a character offset. Lines are counted on first use, so a clean file pays nothing. */
export function locate(source: Source, offset: number): Location {
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  const start = starts[low]!;
  const from = Math.max(start, offset - EXCERPT_REACH);
  const to = Math.min(starts[low + 1] ?? Infinity, offset + EXCERPT_REACH);
  return {
    file: source.path,
    line: low + 1,
    column: offset - start + 1,
    excerpt: source.text.slice(from, to).replace(/[\r\n]+$/, ''),
    excerptColumn: from - start + 1,
  };
}

/** The place of a line and column, both counted from 1, as parsers give them. */
export function locateLine(source: Source, line: number, column = 1): Location {
  const start = lineStarts(source)[line - 1] ?? source.text.length;
  return locate(source, Math.min(start + column - 1, source.text.length));
}
