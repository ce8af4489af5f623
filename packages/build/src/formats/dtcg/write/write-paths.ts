import {
  DiagnosticError,
  LIMITS,
  limitExceeded,
  type Diagnostic,
  type Report,
} from '@huewright/diagnostics';
import type { Layer, TokenSet } from '@huewright/tokens';

/** A token of any type. Only a colour has a layer. */
interface Named {
  id: string;
  path: string[];
  layer?: Layer;
}

/** A resolver and a colour object take up this many levels around a token's path. */
const LEVELS_AROUND = 9;

/** DTCG keeps `.`, `{`, `}` and a leading `$` for itself. */
export const toName = (name: string): string => name.replace(/[.{}]|^\$|^$/g, '-');

const describe = ({ id, layer }: Named): string => `the ${layer ? `${layer} ` : ''}token "${id}"`;

/** Where each token stands in the document, by id. One that is a group too ends in `$root`. */
export function writePaths(
  tokens: Named[],
  prefixes: TokenSet['prefixes'],
  report: Report,
): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  const owners = new Map<string, Named>();
  const groups = new Set<string>();
  const problems: Diagnostic[] = [];
  for (const token of tokens) {
    const prefix = token.layer && prefixes?.[token.layer];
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
        message: `Both ${describe(owner)} and ${describe(token)} would be written as "${name}". Rename one, or give their layers different prefixes.`,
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
