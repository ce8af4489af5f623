export type Severity = 'error' | 'warning' | 'info';

/** A decoded file. */
export interface Source {
  path: string;
  text: string;
}

export interface Location {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1. */
  column: number;
  /** The source line, cut to the part around the column when it is long. */
  excerpt: string;
  /** The column at which `excerpt` starts. */
  excerptColumn: number;
}

/** One problem in the input. It has a place where one is known, else a `file` or nothing. */
export interface Diagnostic extends Partial<Location> {
  severity: Severity;
  /** Stable and in kebab case, such as `unknown-reference`. */
  code: string;
  /** Names the cause and the fix. */
  message: string;
}

export type Report = (diagnostic: Diagnostic) => void;

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** Thrown where work cannot go on, or where a function has no `report` to call. */
export class DiagnosticError extends Error {
  override readonly name = 'DiagnosticError';

  constructor(
    readonly diagnostics: Diagnostic[],
    options?: ErrorOptions,
  ) {
    super(diagnostics.map(({ message }) => message).join('\n'), options);
  }
}

/** Goes by name, since ESM and CommonJS each load their own copy of the class. */
export const isDiagnosticError = (error: unknown): error is DiagnosticError =>
  error instanceof Error && error.name === 'DiagnosticError';
