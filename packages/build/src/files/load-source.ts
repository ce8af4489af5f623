import { isAscii } from 'node:buffer';
import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import {
  DiagnosticError,
  didYouMean,
  limitExceeded,
  LIMITS,
  type Report,
  type Source,
} from '@huewright/diagnostics';
import { decode } from './decode';
import { pictureKind } from './picture-kind';
import { problem, systemCode, systemReason } from '../problem';

const CHUNK_BYTES = 64 * 1024;
const STANDARD_INPUT = 0;

/** Returns nothing past the limit. A pipe has no size, so the bytes are counted as they come. */
function readWithinLimit(descriptor: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  if (size > LIMITS.fileBytes) return undefined;
  const chunks: Buffer[] = [];
  for (let total = 0; total <= LIMITS.fileBytes;) {
    const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
    const length = readSync(descriptor, chunk);
    if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
    total += length;
  }
  return undefined;
}

function neighbours(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}

function cannotRead(file: string, cause: unknown): DiagnosticError {
  if (systemCode(cause) !== 'ENOENT')
    return problem('unreadable-file', `This cannot be read: ${systemReason(cause)}.`, {
      file,
      cause,
    });
  const name = basename(file);
  const advice = file.includes('*')
    ? ' A pattern is not expanded here, so name each file.'
    : didYouMean(name, neighbours(file));
  return problem('file-not-found', `There is no file "${name}".${advice}`, { file, cause });
}

/** A file's bytes. Throws a `DiagnosticError`. */
export function loadBytes(file: string, open = () => openSync(file, 'r')): Buffer {
  let bytes;
  try {
    const descriptor = open();
    try {
      bytes = readWithinLimit(descriptor);
    } finally {
      if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
    }
  } catch (cause) {
    throw cannotRead(file, cause);
  }
  if (!bytes) throw new DiagnosticError([{ ...limitExceeded('fileBytes', 'This file'), file }]);
  return bytes;
}

/** A file's text with its own line ends, for a writer that must keep them. */
export function loadVerbatim(file: string, report: Report): Source {
  const bytes = loadBytes(file);
  // Most files are ASCII, which Latin-1 decodes several times faster.
  const isPlain = isAscii(bytes) && !bytes.includes(0) && !pictureKind(bytes);
  return isPlain ? { path: file, text: bytes.toString('latin1') } : decode(bytes, file, report);
}

/**
 * All that is piped in, decoded as a file would be. Throws a `DiagnosticError`.
 * @internal
 */
export const loadStandardInput = (report: Report): Source =>
  decode(
    loadBytes('stdin', () => STANDARD_INPUT),
    'stdin',
    report,
  );

/** Reads and decodes a file. Its `path` is absolute and its lines end in `\n`. Throws a `DiagnosticError`. */
export function loadSource(path: string, report: Report): Source {
  const source = loadVerbatim(resolve(path), report);
  return source.text.includes('\r')
    ? { ...source, text: source.text.replace(/\r\n?/g, '\n') }
    : source;
}

/** A path that was written on Windows finds its file on other systems too. */
function resolveImport(path: string, from: string): string {
  const file = resolve(dirname(from), path);
  if (!path.includes('\\') || existsSync(file)) return file;
  return resolve(dirname(from), path.replaceAll('\\', '/'));
}

/** A {@link loadSource} for imports: `path` is relative to the file `from`. Each file is read once. */
export function createLoader(
  report: Report,
  watch?: (path: string) => void,
): (path: string, from?: string) => Source {
  const sources = new Map<string, Source>();
  return (path, from) => {
    const file = from === undefined ? resolve(path) : resolveImport(path, from);
    if (!sources.has(file)) {
      watch?.(file);
      sources.set(file, loadSource(file, report));
    }
    return sources.get(file)!;
  };
}
