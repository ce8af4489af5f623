import type { Diagnostic, Severity } from './diagnostic';

const CONTROL_OR_BIDI = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SEVERITY_COLOURS: Record<Severity, number> = { error: 31, warning: 33, info: 36 };

/**
 * Spells out the characters with which a user's text could steer a terminal.
 * @internal
 */
export function escapeForTerminal(text: string): string {
  return text.replace(CONTROL_OR_BIDI, (character) =>
    character === '\t' ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `file:line:col: severity code: message`, then the source line with a caret under the place. */
export function formatDiagnostic(diagnostic: Diagnostic, { colour = false } = {}): string {
  const { severity, code, message, file, line, column, excerpt, excerptColumn = 1 } = diagnostic;
  const paint = (text: string): string =>
    colour ? `\x1b[${SEVERITY_COLOURS[severity]}m${text}\x1b[0m` : text;
  const place = escapeForTerminal([file, line, column].filter(Boolean).join(':'));
  const heading = `${place && `${place}: `}${paint(severity)} ${escapeForTerminal(`${code}: ${message}`)}`;
  if (!excerpt || !line || !column) return heading;

  const gutter = ' '.repeat(String(line).length);
  const indent = ' '.repeat(escapeForTerminal(excerpt.slice(0, column - excerptColumn)).length);
  return `${heading}\n  ${line} | ${escapeForTerminal(excerpt)}\n  ${gutter} | ${indent}${paint('^')}`;
}
