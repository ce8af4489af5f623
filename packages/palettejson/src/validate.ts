import {
  didYouMean,
  hasErrors,
  isDiagnosticError,
  limitExceeded,
  LIMITS,
  readJson,
} from '@huewright/diagnostics';
import type { Diagnostic, Flag, JsonPath, ShapeProblem } from '@huewright/diagnostics';
import { childrenOf, createDocumentRule } from './specification';

function describePath(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return steps.join('').slice(1) || 'The document';
}

function reword({ message, path, known }: ShapeProblem): string {
  if (!known) return message;
  const key = String(path.at(-1));
  const hint =
    key === 'colorSpace' && known.includes('colorRepresentation')
      ? ' Rename it to "colorRepresentation": the quick start and the schema differ.'
      : didYouMean(key, known) || ' Remove it.';
  return `is not part of PaletteJSON v0.1.${hint}`;
}

function countColours(document: unknown): number {
  const lists = childrenOf(document, 'palettes', []).map(([{ colors }]) => colors);
  return lists.filter(Array.isArray).reduce((sum, { length }) => sum + length, 0);
}

/** Parses text, lets `mend` change the value, and checks what is left against the specification. */
export function inspect(
  input: unknown,
  file: string | undefined,
  mend?: (value: unknown, flag: Flag) => void,
): { value?: unknown; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  try {
    const json =
      typeof input === 'string'
        ? readJson({ path: file ?? '', text: input }, { report })
        : undefined;
    const value = json ? json.value : mend ? structuredClone(input) : input;
    const flag: Flag = (problem) => {
      const { severity = 'error', code, path, part } = problem;
      report({
        severity,
        code,
        message: `${describePath(path)} ${reword(problem)}`,
        ...(json ? json.locate(path, part) : file && { file }),
      });
    };
    if (countColours(value) > LIMITS.tokens)
      return { diagnostics: [{ ...limitExceeded('tokens', 'The number of colours'), file }] };
    mend?.(value, flag);
    createDocumentRule()(value, [], flag);
    return { value, diagnostics: diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    return { diagnostics: [...diagnostics, ...error.diagnostics] };
  }
}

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
