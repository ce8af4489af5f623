import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { inspect } from './inspect';

export interface Validation {
  /** Warnings leave a document valid. */
  valid: boolean;
  diagnostics: Diagnostic[];
}

/** Checks a document, or its JSON text, against PaletteJSON v0.1. Text gives lines and columns. */
export function validate(input: unknown, { file }: { file?: string } = {}): Validation {
  const { diagnostics } = inspect(input, file);
  return { valid: !hasErrors(diagnostics), diagnostics };
}
