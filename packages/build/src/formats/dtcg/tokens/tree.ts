import { isJsonObject, LIMITS, nearestName, type JsonObject } from '@huewright/diagnostics';
import { childrenOf, pathOf, refOf, type Place, type TokenSource } from '../document/place';
import { overLimit, tooManyTokens } from '../document/problems';
import type { Reading } from '../document/reading';
import { createExpander } from './expand-ref';
import { mayBeColour, PROPERTIES, TOKEN_PROPERTIES, valueOf, type Group, type Leaf } from './leaf';

export interface Tree {
  root: Group;
  hasExtends: boolean;
  /** Whether a place is in a file that is no source, and was only reached by a `$ref`. */
  isLibrary(place: Place): boolean;
}

/** Where in a source a group stands. */
interface Position {
  source: TokenSource;
  groupType?: string;
  path: string[];
}

const GROUP_PROPERTIES = [...PROPERTIES, '$extends', '$schema', '$defs'];
/** Groups count too, since references can multiply empty ones without end. */
export const MOST_NODES = 3 * LIMITS.tokens;

const createGroup = (): Group => ({ children: new Map(), properties: new Map() });

function addProperty(group: Group, place: Place, reading: Reading): void {
  const { key } = place;
  if (GROUP_PROPERTIES.includes(key)) return void group.properties.set(key, place);
  const meant = nearestName(key, ['$root', ...TOKEN_PROPERTIES, ...GROUP_PROPERTIES]);
  if (meant) {
    const message = `DTCG has no "${key}". Did you mean "${meant}"?`;
    return reading.error(place, 'unknown-key', message, 'key');
  }
  const message = `"${key}" is left out: DTCG has no such property, and no name may start with $.`;
  reading.warnOnce(place, 'unknown-key', message);
}

function refuseMember(place: Place, reading: Reading): void {
  const { key } = place;
  const fix = TOKEN_PROPERTIES.includes(`$${key}`)
    ? `Write "$${key}".`
    : 'Write a token as { "$value": … }.';
  reading.error(place, 'invalid-token', `"${key}" is neither a token nor a group. ${fix}`, 'key');
}

function refuseMixture(place: Place, reading: Reading): void {
  const message = `"${pathOf(place).join('.')}" is a token in one source and a group in another. Rename one, or make the token the group's "$root".`;
  reading.error(place, 'token-and-group', message, 'key');
}

/** Of two tokens with one name, the one that keeps it. */
function chooseToken(earlier: Leaf, later: Leaf, name: string, reading: Reading): Leaf {
  const { rank = 0, label } = later.source;
  if (rank > (earlier.source.rank ?? 0)) {
    (earlier.outranked ??= new Map()).set(rank, later);
    return earlier;
  }
  const spell = (leaf: Leaf): string => JSON.stringify(valueOf(leaf).value);
  if (label && earlier.source.label && mayBeColour(later) && spell(earlier) !== spell(later)) {
    const describe = (names: string): string =>
      `${label} replaces ${names} of ${earlier.source.label}. If the two are modes, say so in a resolver or in $themes.`;
    reading.warnOfName(later.place, 'replaced-token', name, describe);
  }
  return later;
}

/** Merges token documents into one tree. `rewrite` sees each token on its way in. */
export function mergeSources(
  sources: TokenSource[],
  reading: Reading,
  rewrite?: (leaf: Leaf) => Leaf,
): Tree {
  const files = new Set(sources.flatMap(({ members }) => members.map(({ file }) => file.path)));
  const isLibrary = ({ file }: Place): boolean => !files.has(file.path);
  const tree: Tree = { root: createGroup(), hasExtends: false, isLibrary };
  const expand = createExpander(sources, isLibrary, reading);
  let nodes = 0;

  function addToken(group: Group, written: Leaf, { path }: Position): void {
    const { place } = written;
    const found = group.children.get(place.key);
    // An empty object only holds a place, as component libraries leave one for a theme to fill.
    const earlier = found?.children?.size === 0 ? undefined : found;
    if (earlier?.children) return refuseMixture(place, reading);
    let leaf = rewrite?.(written) ?? written;
    if (leaf.isAbsent) return;
    if (earlier) leaf = chooseToken(earlier, leaf, [...path, place.key].join('.'), reading);
    group.children.set(place.key, leaf);
  }

  function addGroup(group: Group, place: Place, members: Place[], above: Position): void {
    const child = group.children.get(place.key) ?? createGroup();
    if (!child.children) return members.length > 0 ? refuseMixture(place, reading) : undefined;
    const path = above.path.concat(place.key);
    if (path.length === LIMITS.depth)
      throw overLimit(place, 'depth', 'The nesting that $ref makes');
    group.children.set(place.key, child);
    addMembers(child, members, { source: above.source, groupType: above.groupType, path });
  }

  function addChild(group: Group, place: Place, json: JsonObject, position: Position): void {
    if (++nodes > MOST_NODES) throw tooManyTokens(place);
    const { source, groupType } = position;
    const ref = refOf(json);
    if (ref === undefined && '$value' in json)
      return addToken(group, { place, json, source, groupType }, position);
    const content = ref === undefined ? childrenOf(place) : expand(place, ref);
    if (Array.isArray(content)) addGroup(group, place, content, position);
    else addToken(group, { place, source, groupType, ...content }, position);
  }

  function addMembers(group: Group, members: Place[], above: Position): void {
    const declared = members.find(({ key }) => key === '$type')?.value;
    const position = typeof declared === 'string' ? { ...above, groupType: declared } : above;
    members.forEach((place) => {
      const { key, value } = place;
      if (key === '$ref' && typeof value === 'string') group.properties.set('$extends', place);
      else if (key[0] === '$' && key !== '$root') addProperty(group, place, reading);
      else if (isJsonObject(value)) addChild(group, place, value, position);
      else refuseMember(place, reading);
    });
    tree.hasExtends ||= group.properties.has('$extends');
  }

  for (const source of sources) addMembers(tree.root, source.members, { source, path: [] });
  return tree;
}
