import { limitExceeded, LIMITS } from '@huewright/diagnostics';
import { innerReferences, readReference, type Reference } from './references';

interface Span {
  start: number;
  end: number;
}

export interface Prior extends Span {
  kind: 'prior';
}

export interface Call extends Span {
  kind: 'call';
  name: string;
  args: Expression[];
}

export interface Invalid extends Span {
  kind: 'invalid';
  code: string;
  message: string;
}

export type Expression =
  | Reference
  | Prior
  | Call
  | Invalid
  | (Span & { kind: 'text'; text: string })
  // Parts whose text is joined, as in `oklch(0.7 0.1 $hue)` and `$(accent)80`.
  | (Span & { kind: 'join'; parts: Expression[] });

export interface Parsed {
  expression: Expression;
  /** What must be known before the expression can be evaluated. */
  links: (Reference | Prior)[];
}

export const LONGEST_VALUE = 10_000;

export const tooLong = (subject: string): string =>
  `${subject} is over the limit of 10,000 characters a value.`;

const WORD = /[\w-]+/y;
const PRIOR = /\^(?:\(\)|\{\})?/y;
const SPACE = /\s*/y;

/** Parses a value. It never throws: a mistake gives an `invalid` expression that says where it is. */
export function parseExpression(text: string): Parsed {
  if (text.length > LONGEST_VALUE) {
    const message = tooLong('This text');
    return {
      expression: { kind: 'invalid', code: 'limit-exceeded', message, start: 0, end: 0 },
      links: [],
    };
  }
  // Most values are a reference and no more.
  const whole = readReference(text, 0);
  const isPlain = whole?.end === text.length && !whole.parts;
  return isPlain ? { expression: whole, links: [whole] } : parseInFull(text);
}

function parseInFull(text: string): Parsed {
  const links: Parsed['links'] = [];
  let at = 0;
  let mistake: Invalid | undefined;

  /** Notes the first mistake and jumps to the end, which stops every loop. */
  function fail(message: string, start: number, code = 'invalid-expression'): Invalid {
    at = text.length;
    return (mistake ??= { kind: 'invalid', code, message, start, end: at });
  }

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  function readArgument(depth: number): Expression {
    take(SPACE);
    const start = at;
    const mark = text[at];
    if (mark !== '"' && mark !== "'") return readParts(',)', depth);
    at++;
    const argument = readParts(mark, depth);
    if (text[at++] !== mark) return fail(`This ${mark} is never closed.`, start);
    take(SPACE);
    return argument;
  }

  function readCall(name: string, start: number, depth: number): Expression {
    if (depth > LIMITS.depth) {
      const { code, message } = limitExceeded('depth', 'The nesting of these calls');
      return fail(message, start, code);
    }
    const args: Expression[] = [];
    do {
      at++;
      args.push(readArgument(depth));
    } while (text[at] === ',');
    if (at >= text.length)
      return fail(
        `This call has no closing bracket. Inside YAML's [ ] or { }, quote the whole call.`,
        start,
      );
    if (text[at] !== ')') return fail('A comma or a closing bracket must come here.', at);
    const [first] = args;
    const isEmpty = args.length === 1 && first!.start === first!.end;
    return { kind: 'call', name, args: isEmpty ? [] : args, start, end: ++at };
  }

  /** Reads a reference, a `^` or a call, or else steps over some plain text. */
  function readPart(depth: number): Expression | undefined {
    const start = at;
    if (text[at] === '$') {
      const reference = readReference(text, at);
      at = reference?.end ?? at + 1;
      if (reference) links.push(...innerReferences(reference), reference);
      else if (/[({]/.test(text[at] ?? ''))
        return fail('This reference has no closing bracket.', start);
      return reference;
    }
    if (take(PRIOR)) {
      const prior: Prior = { kind: 'prior', start, end: at };
      links.push(prior);
      return prior;
    }
    const word = take(WORD);
    if (!word) at++;
    else if (text[at] === '(') return readCall(word, start, depth + 1);
  }

  function checkNeighbours(parts: Expression[]): void {
    const isSpace = (index: number): boolean => !/[^\s(),]/.test(text[index] ?? '');
    for (const [i, { kind, start, end }] of parts.entries())
      if (kind === 'call')
        fail(
          'A call must be the whole value or argument. Check the commas and brackets here.',
          i ? start : end,
        );
      else if (kind === 'prior' && !(isSpace(start - 1) && isSpace(end)))
        fail('A ^ stands for a whole value, so no text can touch it.', start);
  }

  function readParts(stops: string, depth: number): Expression {
    take(SPACE);
    const start = at;
    const parts: Expression[] = [];
    let plain = at;
    const addText = (end: number): void => {
      if (end > plain)
        parts.push({ kind: 'text', text: text.slice(plain, end), start: plain, end });
    };
    while (at < text.length && !stops.includes(text[at]!)) {
      const part = readPart(depth);
      if (!part) continue;
      addText(part.start);
      parts.push(part);
      plain = at;
    }
    addText(plain + text.slice(plain, at).trimEnd().length);
    if (parts.length <= 1) return parts[0] ?? { kind: 'text', text: '', start, end: start };
    const end = parts.at(-1)!.end;
    checkNeighbours(parts);
    return { kind: 'join', parts, start, end };
  }

  const expression = readParts('', 0);
  return mistake ? { expression: mistake, links: [] } : { expression, links };
}
