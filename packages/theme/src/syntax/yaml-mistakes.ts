// The mistakes that YAML hides. Above all, it starts a comment at a `#` after a space, which
// swallows an unquoted hex colour.
import { LIMITS, type Source } from '@huewright/diagnostics';
import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { limitAt, type Problems } from '../problems';
import type { Place, Scalar } from './node';

// Words such as "add" and "face" are hex too, so they count only where no sentence follows.
const HEX = /#(?:(?=[a-f]*\d|[a-f]{6})[\da-f]{3,8}(?![\w-])|[a-f]{3,4}(?=[ \t]*(?:$|[#,;\]}])))/imy;
const FILLER = /#.*|[\s"'\]}]+/y;
const INDICATOR = /[:-][ \t]*/y;
const REST_OF_CALL = /[ \t]+(?=#[\da-f]{3,8}[ \t]*[,)])(?:(?![ \t]#[ \t]).){0,1000}\)/iy;

function matchAt(pattern: RegExp, { text }: Source, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function reportUnquoted(value: string, place: Place, problems: Problems): void {
  const message = `YAML reads an unquoted # as the start of a comment. Quote the value: ${JSON.stringify(value)}.`;
  problems.error('unquoted-hex', message, place);
}

/**
 * The empty value that comes next after `from`, placed after its `:` or `-`. Where a colour was
 * meant, it is reported and taken as the value, so that work can go on.
 */
export function readEmptyValue(source: Source, from: number, problems: Problems): Scalar {
  let offset = from;
  for (let skipped; (skipped = matchAt(FILLER, source, offset));) offset += skipped.length;
  offset += matchAt(INDICATOR, source, offset)?.length ?? 0;
  const hex = matchAt(HEX, source, offset);
  if (hex) reportUnquoted(hex, { source, offset }, problems);
  return { kind: 'scalar', value: hex ?? null, text: hex ?? '', source, offset };
}

/** Reports and mends a call that a comment cuts short at `end`, as in `mix($a, #fff)`. */
export function recoverCall(scalar: Scalar, end: number, problems: Problems): void {
  const { source, text } = scalar;
  const rest = matchAt(REST_OF_CALL, source, end);
  if (!rest || text.split('(').length <= text.split(')').length) return;
  scalar.value = scalar.text = text + rest;
  reportUnquoted(scalar.text, { source, offset: end + rest.indexOf('#') }, problems);
}

const HEX_IN_BRACKETS = /([[{,:][ \t]*)(#[\da-f]{3,8})[ \t]*[,\]})]/i;
const NO_BREAK_SPACE = /(?:^ *-?|:)(?=\u00a0)/m;
const REACH = 500;

/** Reports why the parser gave up, naming the two causes that its own words would hide. */
function reportSyntaxError(
  { reason, mark }: YAMLException,
  source: Source,
  problems: Problems,
): void {
  const { text } = source;
  const offset = Math.min(mark?.position ?? 0, text.length);
  if (reason.includes('maxDepth'))
    return problems.add(limitAt('depth', 'The nesting', { source, offset }));

  // It gives up on the line of the cause, or on the next.
  const lineBefore = text.lastIndexOf('\n', text.lastIndexOf('\n', offset - 1) - 1) + 1;
  const start = Math.max(lineBefore, offset - REACH);
  const near = text.slice(start, offset + '#rrggbbaa,'.length);
  const hex = HEX_IN_BRACKETS.exec(near);
  if (hex)
    return reportUnquoted(
      hex[2]!,
      { source, offset: start + hex.index + hex[1]!.length },
      problems,
    );

  const space = NO_BREAK_SPACE.exec(near);
  const cause = space ? 'here is a no-break space. Type a plain one' : reason;
  problems.error('invalid-yaml', `This is not valid YAML: ${cause}.`, {
    source,
    offset: space ? start + space.index + space[0].length : offset,
  });
}

/** The parser's events, or nothing, having said why, where it gives up. */
export function readEvents(source: Source, problems: Problems): Event[] | undefined {
  try {
    // The parser counts a key as a level too; the exact limit is applied to the tree.
    return parseEvents(source.text, { maxDepth: 2 * LIMITS.depth });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    reportSyntaxError(error, source, problems);
  }
}
