import { isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';

const MOST_LISTED = 5;

/** One problem to a line, each with its place. */
export function describeProblems(problems: Pick<Diagnostic, 'line' | 'message'>[]): string {
  const lines = problems
    .slice(0, MOST_LISTED)
    .map(({ line, message }) => (line ? `Line ${line}: ${message}` : message));
  if (problems.length > MOST_LISTED) lines.push(`And ${problems.length - MOST_LISTED} more.`);
  return lines.join('\n');
}

export function describeError(error: unknown): string {
  if (isDiagnosticError(error)) return describeProblems(error.diagnostics);
  return error instanceof Error ? error.message : String(error);
}

/** "1 row", "1,200 rows". */
export const countOf = (count: number, thing: string, things = `${thing}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? thing : things}`;

/** "a, b and c". */
export const listOf = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

/** A user's text in quotes, cut short if it is long. */
export const quote = (text: string): string =>
  `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
