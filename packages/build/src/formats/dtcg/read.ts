import { isJsonObject, LIMITS, type Diagnostic, type Source } from '@huewright/diagnostics';
import type { TokenSet, TokenSetMetadata } from '@huewright/tokens';
import { basename } from 'node:path';
import type { ReadContext } from '../../plugins/plugin';
import { countLeaves } from '../shared/count-leaves';
import { resolveModes } from './resolver/modes';
import { childOf, type Place } from './document/place';
import { overLimit, startReading } from './document/reading';
import { readResolver, setOf } from './resolver/read-resolver';
import { toTokenSet } from './set/to-token-set';

function describeSkipped(types: unknown[], file: string): Diagnostic {
  const counts = new Map<string, number>();
  for (const type of types) {
    const name = typeof type === 'string' ? type : 'untyped';
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const list = [...counts].sort(([, a], [, b]) => b - a).map(([name, count]) => `${count} ${name}`);
  const subject =
    types.length === 1
      ? '1 token that is not a colour'
      : `${types.length} tokens that are not colours`;
  return {
    severity: 'info',
    code: 'skipped-tokens',
    message: `Skipped ${subject}: ${list.join(', ')}.`,
    file,
  };
}

function readMetadata(root: Place, isResolver: boolean): TokenSetMetadata {
  const name = isResolver && childOf(root, 'name').value;
  const description = childOf(root, isResolver ? 'description' : '$description').value;
  const stem = basename(root.file.path).replace(/(\.tokens|\.resolver)?(\.jsonc?)?$/i, '');
  return {
    name: typeof name === 'string' ? name : stem,
    ...(typeof description === 'string' && { description }),
  };
}

function membersOf(node: unknown): unknown[] | undefined {
  if (!isJsonObject(node)) return [];
  if ('$value' in node) return undefined;
  return Object.keys(node)
    .filter((key) => key[0] !== '$' || key === '$root')
    .map((key) => node[key]);
}

/** References can only add to what a file spells out, so it is refused before they are followed. */
const spellsTooMany = ({ text }: Source, root: Place): boolean =>
  text.length > LIMITS.tokens * '{"$value":0}'.length &&
  countLeaves([root.value], membersOf) > LIMITS.tokens;

/** Reads a token file or a resolver. */
export function readDtcg(source: Source, context: ReadContext): TokenSet | undefined {
  const file = source.path;
  const reading = startReading(source, context);
  const { root } = reading;
  if (!isJsonObject(root.value))
    return reading.error(root, 'invalid-value', 'A DTCG file must hold one object.');

  const isResolver = /\.resolver\.jsonc?$/i.test(file) || Array.isArray(root.value.resolutionOrder);
  if (!isResolver && spellsTooMany(source, root))
    throw overLimit(root, 'tokens', 'The number of tokens');
  const steps = isResolver ? readResolver(reading) : [setOf([[...reading.members(root).values()]])];
  const { modes, skipped } = resolveModes(steps, context.options.contexts ?? {}, reading);
  const set = toTokenSet(modes, readMetadata(root, isResolver), reading);

  const hasFailed = reading.finish();
  if (hasFailed) return undefined;
  if (skipped.size > 0) context.report(describeSkipped([...skipped.values()], file));
  if (set.tokens.length === 0)
    context.report({
      severity: 'warning',
      code: 'no-colours',
      message: 'This file has no colour tokens.',
      file,
    });
  return set;
}
