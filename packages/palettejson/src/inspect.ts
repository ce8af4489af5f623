import {
  didYouMean,
  isDiagnosticError,
  LIMITS,
  limitExceeded,
  readJson,
} from '@huewright/diagnostics';
import type { Diagnostic, Flag, JsonPath, ShapeProblem } from '@huewright/diagnostics';
import type { PaletteJSON } from './document';
import { createDocumentRule } from './specification';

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

function countColours(value: unknown): number {
  const palettes = (value as Partial<PaletteJSON> | null | undefined)?.palettes;
  if (!Array.isArray(palettes)) return 0;
  return palettes.reduce(
    (sum, palette) => sum + (Array.isArray(palette?.colors) ? palette.colors.length : 0),
    0,
  );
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
