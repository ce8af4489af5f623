import { DiagnosticError, LIMITS, locate, type Source } from '@huewright/diagnostics';
import { CORE_SCHEMA, EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { AliasEvent, Event, ScalarEvent } from 'js-yaml';
import { limitAt, quote, type Problems } from '../problems';
import { isEmpty, type Node, type Pair, type Scalar } from './node';
import { readEmptyValue, readEvents, recoverCall } from './yaml-mistakes';

/** Aliases share a node, so its size and depth are kept to refuse a bomb before anything walks it. */
interface Anchor {
  node: Node;
  size: number;
  height: number;
}

// Long text counts as many tokens, so that aliases cannot multiply it past the size of a file.
const CHARACTERS_A_TOKEN = 64;
/** Whatever else a plain scalar spells is text, with no need to ask the schema. */
const MAY_BE_NO_TEXT = /^(?:[\d+.~-]|(?:null|true|false|)$)/i;

/** Puts the pairs of each `<<` in its place, but for those that the map sets itself. */
function applyMergeKeys(pairs: Pair[], taken: Set<string>): Pair[] {
  return pairs.flatMap((pair) => {
    const maps = pair.value.kind === 'list' ? pair.value.items : [pair.value];
    if (pair.key !== '<<' || !maps.every((node) => node.kind === 'map')) return pair;
    return maps.flatMap((map) => map.pairs.filter(({ key }) => !taken.has(key) && taken.add(key)));
  });
}

/** Parses YAML 1.2, with anchors and merge keys. Its events carry offsets, so places cost nothing. */
export function parseYaml(source: Source, problems: Problems): Node | undefined {
  const events = readEvents(source, problems);
  if (!events) return;
  const anchors = new Map<string, Anchor>();
  let next = 1;
  let offset = 0;
  let size = 0;
  let aliased = 0;
  let deepest = 0;

  const refuse = (code: string, message: string): never => {
    throw new DiagnosticError([{ severity: 'error', code, message, ...locate(source, offset) }]);
  };
  const reach = (depth: number): void => {
    if (depth > LIMITS.depth)
      throw new DiagnosticError([limitAt('depth', 'The nesting', { source, offset })]);
    deepest = Math.max(deepest, depth);
  };

  function readAlias({ anchorStart, anchorEnd }: AliasEvent, depth: number): Node {
    const name = source.text.slice(anchorStart, anchorEnd);
    offset = anchorStart - 1;
    const anchor =
      anchors.get(name) ??
      refuse(
        'invalid-yaml',
        `No anchor ${quote(`&${name}`)} ends before this alias. Quote text that starts with *.`,
      );
    size += anchor.size;
    aliased += anchor.size;
    if (aliased > LIMITS.tokens)
      throw new DiagnosticError([
        limitAt('tokens', 'What these aliases expand to', { source, offset }),
      ]);
    reach(depth + anchor.height);
    offset = anchorEnd;
    return anchor.node;
  }

  const isTaggedAsText = ({ tagStart, tagEnd }: ScalarEvent): boolean =>
    tagStart >= 0 && source.text.slice(tagStart, tagEnd) === '!!str';

  function readScalar(event: ScalarEvent): Scalar {
    if (event.valueStart < 0) {
      const empty = readEmptyValue(source, Math.max(offset, event.anchorEnd), problems);
      offset = empty.offset;
      return empty;
    }
    const text = getScalarValue(source.text, event);
    const scalar: Scalar = { kind: 'scalar', value: text, text, source, offset: event.valueStart };
    offset = event.valueEnd;
    size += Math.floor(text.length / CHARACTERS_A_TOKEN);
    if (event.style !== SCALAR_STYLE.PLAIN) return scalar;
    if (MAY_BE_NO_TEXT.test(text) && !isTaggedAsText(event))
      scalar.value = CORE_SCHEMA.resolveImplicitScalarTag(text).value as Scalar['value'];
    if (text.includes('(')) recoverCall(scalar, offset, problems);
    return scalar;
  }

  function readPairs(depth: number): Pair[] {
    const pairs: Pair[] = [];
    const keys = new Set<string>();
    while (events![next]!.type !== EVENT_ID.POP) {
      const key = read(depth);
      size--;
      if (key.kind !== 'scalar') return refuse('invalid-yaml', 'A key must be text. Quote it.');
      if (keys.has(key.text) && key.text !== '<<')
        problems.error(
          'duplicate-key',
          `${quote(key.text)} is set twice in this map. Remove one.`,
          key,
        );
      keys.add(key.text);
      pairs.push({ key: key.text, value: read(depth), source, offset: key.offset });
    }
    return keys.has('<<') ? applyMergeKeys(pairs, keys) : pairs;
  }

  function readItems(depth: number): Node[] {
    const items: Node[] = [];
    while (events![next]!.type !== EVENT_ID.POP) items.push(read(depth));
    return items;
  }

  function read(depth: number): Node {
    const event = events![next++] as Extract<Event, { anchorStart: number }>;
    if (event.type === EVENT_ID.ALIAS) return readAlias(event, depth);
    const sizeBefore = size++;
    const deepestBefore = deepest;
    deepest = depth;
    let node: Node;
    if (event.type === EVENT_ID.SCALAR) node = readScalar(event);
    else {
      offset = event.start;
      reach(depth + 1);
      node =
        event.type === EVENT_ID.MAPPING
          ? { kind: 'map', source, offset, pairs: readPairs(depth + 1) }
          : { kind: 'list', source, offset, items: readItems(depth + 1) };
      next++;
    }
    if (event.anchorStart >= 0) {
      const anchor = { node, size: size - sizeBefore, height: deepest - depth };
      anchors.set(source.text.slice(event.anchorStart, event.anchorEnd), anchor);
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  if (events.length === 0) return { kind: 'scalar', value: null, text: '', source, offset };
  const root = read(0);
  for (next += 2; next < events.length; next += 2) {
    const other = read(0);
    if (!isEmpty(other))
      problems.error(
        'invalid-yaml',
        'A file holds one YAML document. Move this one to a file of its own.',
        other,
      );
  }
  return root;
}
