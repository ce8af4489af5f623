import { isJsonObject, LIMITS, nearestName, type JsonObject } from '@huewright/diagnostics';
import { childOf, childrenOf, pathOf, refOf, type Place } from '../document/place';
import { overLimit, type Reading } from '../document/reading';
import { parsePointer } from '../document/references';

export interface Leaf {
  place: Place;
  json: JsonObject;
  /** The nearest `$type` above it in its own file, which another file's groups do not change. */
  groupType: string | undefined;
  children?: undefined;
}

export interface Group {
  children: Map<string, Group | Leaf>;
  /** `$type`, `$description` and the like. */
  properties: Map<string, Place>;
}

const TOKEN_PROPERTIES = ['$value', '$ref', '$type', '$description', '$extensions', '$deprecated'];
const GROUP_PROPERTIES = [
  '$type',
  '$description',
  '$extensions',
  '$deprecated',
  '$extends',
  '$schema',
  '$defs',
];
/** Groups count too, since references can multiply empty ones without end. */
export const MOST_NODES = 3 * LIMITS.tokens;

export const isTokenProperty = (key: string): boolean => TOKEN_PROPERTIES.includes(key);

const createGroup = (): Group => ({ children: new Map(), properties: new Map() });

/** Merges token documents, each given as its members. A later token replaces an earlier one. */
export function mergeSources(
  sources: Place[][],
  reading: Reading,
): { tree: Group; hasExtends: boolean } {
  let nodes = 0;
  let hasExtends = false;

  function addProperty(group: Group, place: Place): void {
    const key = place.key!;
    if (GROUP_PROPERTIES.includes(key)) return void group.properties.set(key, place);
    const meant = nearestName(key, ['$root', ...TOKEN_PROPERTIES, ...GROUP_PROPERTIES]);
    if (meant)
      reading.error(place, 'unknown-key', `DTCG has no "${key}". Did you mean "${meant}"?`, 'key');
    else
      reading.warnOnce(
        place,
        'unknown-key',
        `"${key}" is left out: DTCG has no such property, and no name may start with $.`,
      );
  }

  function refuseMember(place: Place): void {
    const { key } = place;
    const fix = isTokenProperty(`$${key}`)
      ? `Write "$${key}".`
      : 'Write a token as { "$value": … }.';
    reading.error(place, 'invalid-token', `"${key}" is neither a token nor a group. ${fix}`, 'key');
  }

  /** Makes out what a `$ref` stands for: a token's value, a group to extend, or members to copy. */
  function expand(place: Place, ref: string): JsonObject | Place[] {
    const json = place.value as JsonObject;
    const { file, steps } = parsePointer(ref);
    if (steps.includes('$value')) return json;
    if (file || steps[0] === '$defs') {
      const members = [...reading.members(place).values()];
      if (!members.some(({ key }) => key === '$value')) return members;
      return Object.fromEntries(members.map(({ key, value }) => [key, value]));
    }
    const { value } = steps.reduce(childOf, reading.open('', place)!);
    if (!isJsonObject(value) || '$value' in value || '$ref' in value) return json;
    return childrenOf(place);
  }

  function addMembers(
    group: Group,
    members: Place[],
    inherited: string | undefined,
    depth: number,
  ): void {
    const declared = members.find(({ key }) => key === '$type')?.value;
    const groupType = typeof declared === 'string' ? declared : inherited;
    members.forEach((place) => {
      const { value } = place;
      const key = place.key!;
      if (key === '$ref' && typeof value === 'string') group.properties.set('$extends', place);
      else if (key[0] === '$' && key !== '$root') addProperty(group, place);
      else if (!isJsonObject(value)) refuseMember(place);
      else {
        if (++nodes > MOST_NODES) throw overLimit(place, 'tokens', 'The number of tokens');
        const ref = refOf(value);
        const content =
          '$value' in value ? value : ref === undefined ? childrenOf(place) : expand(place, ref);
        const earlier = group.children.get(key);
        if (earlier && !earlier.children === Array.isArray(content)) {
          const message = `"${pathOf(place).join('.')}" is a token in one source and a group in another. Rename one, or make the token the group's "$root".`;
          reading.error(place, 'token-and-group', message, 'key');
        } else if (Array.isArray(content)) {
          if (depth === LIMITS.depth)
            throw overLimit(place, 'depth', 'The nesting that $ref makes');
          const child = (earlier as Group | undefined) ?? createGroup();
          group.children.set(key, child);
          addMembers(child, content, groupType, depth + 1);
        } else group.children.set(key, { place, json: content, groupType });
      }
    });
    hasExtends ||= group.properties.has('$extends');
  }

  const root = createGroup();
  for (const members of sources) addMembers(root, members, undefined, 1);
  return { tree: root, hasExtends };
}
