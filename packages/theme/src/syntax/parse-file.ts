import { isDiagnosticError, LIMITS, type Source } from '@huewright/diagnostics';
import { limitAt, type Problems } from '../problems';
import { parseJson5 } from './json5';
import type { Node } from './node';
import { parseYaml } from './yaml';

// Only the group is counted: what comes before it steps over strings, calls and comments.
const PUNCTUATION = /"[^"\n]*"|'[^'\n]*'|\([^()\n]*\)|(?:#|\/\/).*|([,\n[{]|- )\s*/g;
const MOST_MARKS_A_TOKEN = 5;

/** Where a file is sure to be past the limit. Parsing millions of values first would fill the memory. */
function findOverflow({ text }: Source): number | undefined {
  let room = MOST_MARKS_A_TOKEN * LIMITS.tokens;
  if (text.length < room) return;
  for (const match of text.matchAll(PUNCTUATION)) if (match[1] && --room < 0) return match.index;
}

type Parser = (source: Source, problems: Problems) => Node | undefined;

/** Parses a file as its extension says. Returns nothing, having said why, where it cannot. */
export function parseFile(
  source: Source,
  problems: Problems,
  parse: Parser = /\.json[5c]?$/i.test(source.path) ? parseJson5 : parseYaml,
): Node | undefined {
  const offset = findOverflow(source);
  if (offset !== undefined)
    return void problems.add(limitAt('tokens', 'This file', { source, offset }));
  try {
    return parse(source, problems);
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    error.diagnostics.forEach(problems.add);
  }
}
