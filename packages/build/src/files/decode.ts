// The site decodes dropped files with this too, so it uses nothing of Node's.
import { locate, type Report, type Source } from '@huewright/diagnostics';
import { problem } from '../problem';
import { refusePicture } from './picture-kind';

// UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'UTF-32'],
  ['0000feff', 'UTF-32'],
  ['efbbbf', 'UTF-8'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
] as const;

const unreadable = (file: string, what: string): Error =>
  problem('unreadable-encoding', `This file ${what}. Save it as UTF-8.`, { file });

function decodeMarked(bytes: Uint8Array, encoding: string, path: string): string {
  if (encoding === 'UTF-32') throw unreadable(path, 'is in UTF-32');
  try {
    // Some editors add a second mark when they save a file that has one.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    throw unreadable(path, `is marked as ${encoding}, but holds bytes that are not`);
  }
}

function decodeWindows1252(bytes: Uint8Array, path: string, report: Report): Source {
  // Without `stream`, some Node versions decode it as Latin-1, and lose € and curly quotes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const source = { path, text };
  const at = bytes.findIndex((byte) => byte > 0x7f);
  report({
    severity: 'warning',
    code: 'legacy-encoding',
    message: `This file is not UTF-8, so it was read as Windows-1252, which gives "${text[at]}" here. Save it as UTF-8.`,
    ...locate(source, at),
  });
  return source;
}

/** Turns a file's bytes into text, whichever way it was saved. */
export function decode(bytes: Uint8Array, path: string, report: Report): Source {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return { path, text: decodeMarked(bytes, marked[1], path) };
  refusePicture(bytes, path);
  if (bytes.includes(0))
    throw unreadable(path, 'holds zero bytes: it is binary, or UTF-16 with no byte-order mark');
  try {
    return { path, text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    return decodeWindows1252(bytes, path, report);
  }
}
