import {
  DiagnosticError,
  LIMITS,
  limitExceeded,
  type Diagnostic,
  type Report,
} from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';

/** A resolver and a colour object take up this many levels around a token's path. */
const LEVELS_AROUND = 9;

/** DTCG keeps `.`, `{`, `}` and a leading `$` for itself. */
const toName = (name: string): string => name.replace(/[.{}]|^\$|^$/g, '-');

/** Where each token stands in the document, by id. One that is a group too ends in `$root`. */
export function writePaths(
  tokens: Token[],
  prefixes: TokenSet['prefixes'],
  report: Report,
): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  const owners = new Map<string, Token>();
  const groups = new Set<string>();
  const problems: Diagnostic[] = [];
  for (const token of tokens) {
    const prefix = prefixes?.[token.layer];
    const wanted = prefix ? [prefix, ...token.path] : token.path;
    const path = wanted.map(toName);
    const name = path.join('.');
    const owner = owners.get(name);
    if (path.length > LIMITS.depth - LEVELS_AROUND)
      problems.push(limitExceeded('depth', `The nesting of "${token.id}"`));
    else if (owner)
      problems.push({
        severity: 'error',
        code: 'name-clash',
        message: `Both the ${owner.layer} token "${owner.id}" and the ${token.layer} token "${token.id}" would be written as "${name}". Rename one, or give their layers different prefixes.`,
      });
    else if (path.some((step, i) => step !== wanted[i]))
      report({
        severity: 'warning',
        code: 'renamed',
        message: `"${token.id}" is written as "${name}": a DTCG name cannot be empty, start with $, or hold ".", "{" or "}".`,
      });
    owners.set(name, token);
    paths.set(token.id, path);
    for (let end = name.indexOf('.'); end >= 0; end = name.indexOf('.', end + 1))
      groups.add(name.slice(0, end));
  }
  if (problems.length > 0) throw new DiagnosticError(problems);
  for (const path of paths.values()) if (groups.has(path.join('.'))) path.push('$root');
  return paths;
}
