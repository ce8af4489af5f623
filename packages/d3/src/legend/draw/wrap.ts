import { textWidth } from './text-width';

const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function split(text: string, granularity: 'word' | 'grapheme'): string[] {
  if (!Intl.Segmenter) return [...text];
  const segments = new Intl.Segmenter('en', { granularity }).segment(text);
  return Array.from(segments, ({ segment }) => segment);
}

function mayBreak(before: string, after: string): boolean {
  if (/^[<>≤≥] $|[\p{Ps}\p{Pi}]$/u.test(before) || after.startsWith(' ')) return false;
  if (/ $|\p{L}[-/]$/u.test(before)) return true;
  return UNSPACED.test(before.slice(-1) + after) && /^[\p{L}\p{N}\p{Ps}]/u.test(after);
}

/** The pieces of a text that are best kept on one line, each with the space that follows it. */
export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const segment of split(text, 'word')) {
    const last = words.pop();
    if (last === undefined) words.push(segment);
    else if (mayBreak(last, segment)) words.push(last, segment);
    else words.push(last + segment);
  }
  return words;
}

/** Lines that each fit the width. A word is cut only if it is too long for a line of its own. */
export function wrap(text: string, width: number): string[] {
  const fits = (line: string): boolean => textWidth(line) <= width;
  if (fits(text)) return [text];
  const pieces = wordsOf(text).flatMap((word) => (fits(word) ? word : split(word, 'grapheme')));
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line !== '' && piece !== ' ' && !fits(line + piece)) {
      lines.push(line);
      line = '';
    }
    line += piece;
  }
  return [...lines, line];
}
