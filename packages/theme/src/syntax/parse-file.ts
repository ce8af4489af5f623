import { isDiagnosticError, type Source } from '@huewright/diagnostics';
import type { Problems } from '../problems';
import { parseJson5 } from './json5';
import type { Node } from './node';
import { parseYaml } from './yaml';

/** Parses a file as its extension says. Returns nothing, having said why, where it cannot. */
export function parseFile(
  source: Source,
  problems: Problems,
  parse = /\.json[5c]?$/i.test(source.path) ? parseJson5 : parseYaml,
): Node | undefined {
  try {
    return parse(source, problems);
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    error.diagnostics.forEach(problems.add);
  }
}
