import { didYouMean, isJsonObject, LIMITS } from '@huewright/diagnostics';
import { circularReference } from '../../shared/follow-aliases';
import { childOf, childrenOf, refOf, type Place } from '../document/place';
import { overLimit, pastLimit, type Reading } from '../document/reading';
import { parsePointer } from '../document/references';

/** One step of a resolver's order. A set is a step with one context. */
export interface Step {
  name: string;
  isModifier: boolean;
  /** The token documents of each context, the default context first. */
  contexts: Map<string, Place[][]>;
}

const VERSION = '2025.10';
const MOST_SOURCES = 10_000;

export const setOf = (sources: Place[][], name = ''): Step => ({
  name,
  isModifier: false,
  contexts: new Map([['', sources]]),
});

/** The steps of a resolver document (DTCG Resolver Module 2025.10). */
export function readResolver(reading: Reading): Step[] {
  const { root, members } = reading;
  const refuse = (place: Place, message: string): undefined =>
    reading.error(place, 'invalid-resolver', message);
  let count = 0;

  function objectsIn(list: Place): Place[] {
    if (!Array.isArray(list.value)) refuse(list, `"${list.key}" must be a list.`);
    return (Array.isArray(list.value) ? childrenOf(list) : []).filter(
      (item) =>
        isJsonObject(item.value) ||
        refuse(item, 'Write each entry as an object, such as { "$ref": "colours.tokens.json" }.'),
    );
  }

  function readSources(list: Place, within: Place[] = []): Place[][] {
    return objectsIn(list).flatMap((item) => {
      if (++count > MOST_SOURCES)
        throw pastLimit(item, 'This resolver is over the limit of 10,000 sources. Merge some.');
      if (/^#\/(modifiers|resolutionOrder)\b/.test(refOf(item.value) ?? ''))
        return (
          refuse(item, 'A source must be tokens or a set. List a modifier in "resolutionOrder".') ??
          []
        );
      const found = members(item);
      const nested = found.get('sources');
      if (!Array.isArray(nested?.value)) return [[...found.values()]];
      const seenAt = within.findIndex(({ value }) => value === item.value);
      if (seenAt >= 0) {
        reading.report(
          item,
          circularReference(within.slice(seenAt).map(({ value }) => refOf(value) ?? 'a set')),
        );
        return [];
      }
      if (within.length === LIMITS.depth) throw overLimit(item, 'depth', 'The nesting of sets');
      return readSources(nested, [...within, item]);
    });
  }

  function readModifier(name: string, list: Place, preferred?: Place): Step | undefined {
    const lists = isJsonObject(list.value) ? members(list) : new Map<string, Place>();
    const names = [...lists.keys()];
    if (names.length === 0)
      return refuse(list, '"contexts" must map one or more names to lists of sources.');
    let first = preferred ? String(preferred.value) : lists.has('light') ? 'light' : names[0]!;
    if (!lists.has(first)) {
      refuse(
        preferred!,
        `The default must be one of the contexts: ${names.join(', ')}.${didYouMean(first, names)}`,
      );
      first = names[0]!;
    }
    const ordered = [...new Set([first, ...names])];
    return {
      name,
      isModifier: true,
      contexts: new Map(ordered.map((key) => [key, readSources(lists.get(key)!)])),
    };
  }

  function readStep(item: Place): Step | undefined {
    const found = members(item);
    const ref = refOf(item.value);
    const name = String(
      found.get('name')?.value ?? parsePointer(ref ?? '').steps.at(-1) ?? ref ?? item.key,
    );
    const contexts = found.get('contexts');
    const sources = found.get('sources');
    if (contexts) return readModifier(name, contexts, found.get('default'));
    if (sources) return setOf(readSources(sources), name);
    // A broken reference has been told of already.
    if (ref !== undefined && found.size === 0) return undefined;
    return refuse(
      item,
      'Each entry must be a set, with "sources", or a modifier, with "contexts".',
    );
  }

  const version = childOf(root, 'version');
  if (version.value !== VERSION)
    reading.warnOnce(
      version,
      'unknown-version',
      `This resolver is read as version ${VERSION}. Write "version": "${VERSION}".`,
    );

  const modifierNames = new Set<string>();
  return objectsIn(childOf(root, 'resolutionOrder')).flatMap((item) => {
    const step = readStep(item);
    if (!step?.isModifier) return step ?? [];
    if (modifierNames.has(step.name))
      return (
        refuse(
          item,
          `The modifier "${step.name}" stands twice in the order. Remove or rename one.`,
        ) ?? []
      );
    modifierNames.add(step.name);
    return step;
  });
}
