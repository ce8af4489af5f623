import { isAbsolute, relative, sep } from 'node:path';
import {
  escapeForTerminal,
  formatDiagnostic,
  hasErrors,
  type Diagnostic,
} from '@huewright/diagnostics';

type Stream = 'stdout' | 'stderr';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const DIAGNOSTICS_A_WRITE = 1000;

export const EXIT = { problems: 1, usage: 2 } as const;

/** Makes the process exit with 1, once its output has been written. */
export function fail(): void {
  process.exitCode ||= EXIT.problems;
}

const guarded = new Set<Stream>();

export function write(stream: Stream, text: string | Uint8Array): void {
  if (!guarded.has(stream)) {
    guarded.add(stream);
    process[stream].on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough, or the terminal has gone: neither is a failure.
      if (error.code === 'EPIPE' || stream === 'stderr' || process[stream].isTTY) return;
      printDiagnostics([
        {
          severity: 'error',
          code: 'write-failed',
          message: `The output could not be written: ${error.message}.`,
        },
      ]);
    });
  }
  process[stream].write(text);
}

const asLine = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

/** A result, on stdout. */
export const print = (text: string): void => write('stdout', asLine(text));

/** Anything that is not a result, on stderr. */
export const note = (text: string): void => write('stderr', asLine(text));

export function hasColour(stream: Stream = 'stdout'): boolean {
  return Boolean(process[stream].isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function paint(style: keyof typeof STYLES, text: string, stream?: Stream): string {
  return hasColour(stream) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** A block of a six-digit hex colour, or nothing where stdout shows no colour. */
export function swatch(hex: string): string {
  if (!hasColour() || !/^#[\da-f]{6}/i.test(hex)) return '';
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return `\x1b[48;2;${channels.join(';')}m  \x1b[0m`;
}

export const withSwatch = (hex: string): string => `${swatch(hex)} ${hex}`.trimStart();

/** Relative to the working folder, unless it lies far outside. */
export function displayPath(path: string): string {
  if (!isAbsolute(path)) return path;
  const route = relative(process.cwd(), path);
  return route.startsWith(`..${sep}..${sep}`) ? path : route || '.';
}

/** A result as JSON, on stdout. The `file` of each diagnostic or place is shown as in text. */
export function printJson(data: unknown): void {
  const text = JSON.stringify(
    data,
    (key, value: unknown) =>
      key === 'file' && typeof value === 'string' ? displayPath(value) : value,
    2,
  );
  // JSON leaves some characters that a terminal obeys, and takes the same escapes for them.
  print(text.replace(/[^\n]+/g, escapeForTerminal));
}

/** Prints on stderr, and fails the process if any is an error. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (hasErrors(diagnostics)) fail();
  const show = (diagnostic: Diagnostic): string =>
    formatDiagnostic(
      { ...diagnostic, file: diagnostic.file && displayPath(diagnostic.file) },
      { colour: hasColour('stderr') },
    );
  for (let at = 0; at < diagnostics.length; at += DIAGNOSTICS_A_WRITE)
    note(
      diagnostics
        .slice(at, at + DIAGNOSTICS_A_WRITE)
        .map(show)
        .join('\n'),
    );
}
