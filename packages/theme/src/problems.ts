import { limitExceeded, locate } from '@huewright/diagnostics';
import type { Diagnostic, LIMITS, Severity } from '@huewright/diagnostics';
import type { Place } from './syntax/node';

type Add = (code: string, message: string, place: Place) => void;

export interface Problems extends Record<Severity, Add> {
  add(diagnostic: Diagnostic): void;
  /** By file, then by place. */
  list(): Diagnostic[];
}

const LONGEST_QUOTE = 80;

/** A user's text, short enough for a message. */
export function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** `file:line:col`, with the file's name alone, for a message that points at a second place. */
export function describePlace({ source, offset }: Place): string {
  const { line, column } = locate(source, offset);
  return `${source.path.split(/[\\/]/).at(-1)}:${line}:${column}`;
}

export const limitAt = (limit: keyof typeof LIMITS, subject: string, place: Place): Diagnostic => ({
  ...limitExceeded(limit, subject),
  ...locate(place.source, place.offset),
});

/** Gathers diagnostics. Every mode meets the same mistakes, so each is kept once. */
export function createProblems(): Problems {
  const files = new Map<string | undefined, Map<string, Diagnostic>>();
  const add = (diagnostic: Diagnostic): void => {
    const { file, line, column, message } = diagnostic;
    if (!files.has(file)) files.set(file, new Map());
    files.get(file)!.set(`${line}:${column}:${message}`, diagnostic);
  };
  const adder =
    (severity: Severity): Add =>
    (code, message, { source, offset }) =>
      add({ severity, code, message, ...locate(source, offset) });
  const byPlace = (a: Diagnostic, b: Diagnostic): number =>
    (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
  return {
    add,
    error: adder('error'),
    warning: adder('warning'),
    info: adder('info'),
    list: () => [...files.values()].flatMap((file) => [...file.values()].sort(byPlace)),
  };
}
