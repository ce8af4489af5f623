import type { Source } from '@huewright/diagnostics';
import type { YAMLException } from 'js-yaml';
import { limitAt, type Problems } from '../problems';
import { reportUnquoted } from './unquoted-hex';

const HEX_IN_BRACKETS = /([[{,:][ \t]*)(#[\da-f]{3,8})[ \t]*[,\]})]/i;
const NO_BREAK_SPACE = /(?:^ *-?|:)(?=\u00a0)/m;
const REACH = 500;

/** Reports why the parser gave up, naming the two causes that its own words would hide. */
export function reportSyntaxError(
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
  if (hex) return reportUnquoted(hex[2]!, source, start + hex.index + hex[1]!.length, problems);

  const space = NO_BREAK_SPACE.exec(near);
  const cause = space ? 'here is a no-break space. Type a plain one' : reason;
  problems.error('invalid-yaml', `This is not valid YAML: ${cause}.`, {
    source,
    offset: space ? start + space.index + space[0].length : offset,
  });
}
