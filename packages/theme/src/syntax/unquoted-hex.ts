// YAML starts a comment at a `#` after a space, which swallows an unquoted hex colour.
import type { Source } from '@huewright/diagnostics';
import type { Problems } from '../problems';
import type { Scalar } from './node';

// Words such as "add" and "face" are hex too, so they count only where no sentence follows.
const HEX = /#(?:(?=[a-f]*\d|[a-f]{6})[\da-f]{3,8}(?![\w-])|[a-f]{3,4}(?=[ \t]*(?:$|[#,;\]}])))/imy;
const FILLER = /#.*|[\s"'\]}]+/y;
const INDICATOR = /[:-][ \t]*/y;
const REST_OF_CALL = /[ \t]+(?=#[\da-f]{3,8}[ \t]*[,)])(?:(?![ \t]#[ \t]).){0,1000}\)/iy;

function matchAt(pattern: RegExp, { text }: Source, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

export function reportUnquoted(
  value: string,
  source: Source,
  offset: number,
  problems: Problems,
): void {
  problems.error(
    'unquoted-hex',
    `YAML reads an unquoted # as the start of a comment. Quote the value: ${JSON.stringify(value)}.`,
    { source, offset },
  );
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
  if (hex) reportUnquoted(hex, source, offset, problems);
  return { kind: 'scalar', value: hex ?? null, text: hex ?? '', source, offset };
}

/** Reports and mends a call that a comment cuts short at `end`, as in `mix($a, #fff)`. */
export function recoverCall(scalar: Scalar, end: number, problems: Problems): void {
  const { source, text } = scalar;
  const rest = matchAt(REST_OF_CALL, source, end);
  if (!rest || text.split('(').length <= text.split(')').length) return;
  scalar.value = scalar.text = text + rest;
  reportUnquoted(scalar.text, source, end + rest.indexOf('#'), problems);
}
