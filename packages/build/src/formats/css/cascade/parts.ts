import { DiagnosticError, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { Block, Declared } from '../stylesheet/stylesheet';
import { unescape } from '../stylesheet/syntax';

/** A value, cut up at the two functions whose results depend on the page. */
export type Part = string | Reference | { light: Part[]; dark: Part[] };

export interface Reference {
  /** Without `--`. */
  name: string;
  fallback?: Part[];
  /** As it was written. */
  text: string;
}

const PIECE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:\\.|[\w-])*\(|[),]|(?:\\.|[\w-])+|[^]/g;

function toPart(opening: string, [first = [], ...rest]: Part[][], text: string): Part[] {
  const afterComma = rest.flatMap((parts, i) => (i > 0 ? [',', ...parts] : parts));
  const [, name] = /^\s*--(.+?)\s*$/.exec(opening === 'var(' ? first.join('') : '') ?? [];
  if (name) return [{ name: unescape(name), fallback: rest[0] && afterComma, text }];
  if (opening === 'light-dark(' && rest.length === 1) return [{ light: first, dark: afterComma }];
  return [text.slice(0, opening.length), ...first, ...(rest[0] ? [','] : []), ...afterComma, ')'];
}

export function parseParts({ value, locate }: Declared): Part[] {
  if (!/var\(|light-dark\(/i.test(value)) return [value];
  const open: { opening: string; start: number; args: Part[][] }[] = [];
  const outermost: Part[] = [];
  const current = (): Part[] => open.at(-1)?.args.at(-1) ?? outermost;

  for (const { 0: piece, index } of value.matchAll(PIECE)) {
    const call = open.at(-1);
    if (piece.endsWith('(')) {
      if (open.push({ opening: piece.toLowerCase(), start: index, args: [[]] }) > LIMITS.depth)
        throw new DiagnosticError([{ ...limitExceeded('depth', 'This value'), ...locate() }]);
    } else if (call && piece === ',') call.args.push([]);
    else if (call && piece === ')') {
      open.pop();
      const parts = toPart(call.opening, call.args, value.slice(call.start, index + 1));
      for (const part of parts) current().push(part);
    } else current().push(piece);
  }
  return open.length === 0 ? outermost : [value];
}

/** The name of every variable that parts may refer to. */
export function namesIn(parts: Part[]): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    return 'name' in part
      ? [part.name, ...namesIn(part.fallback ?? [])]
      : namesIn([...part.light, ...part.dark]);
  });
}

/** Returns a function that gives some variables, with all that they draw on in any rule. */
export function createTracer(blocks: Block[]): (names: string[]) => Set<string> {
  const references = new Map<string, Set<string>>();
  for (const declared of blocks.flatMap(({ declarations }) => declarations)) {
    const targets = references.get(declared.name) ?? new Set();
    for (const name of namesIn(parseParts(declared))) targets.add(name);
    references.set(declared.name, targets);
  }
  return (names) => {
    // The set grows as it is read.
    const reached = new Set(names);
    for (const name of reached)
      for (const target of references.get(name) ?? []) reached.add(target);
    return reached;
  };
}
