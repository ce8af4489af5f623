// DTCG Resolver Module 2025.10.
import { dirname, relative, resolve } from 'node:path';
import { isJsonObject, LIMITS } from '@huewright/diagnostics';
import { schemeNamed } from '@huewright/tokens';
import { isFolder } from '../../../files/is-folder';
import { circularReference } from '../../shared/follow-aliases';
import { loadFolder } from '../document/folder';
import { childOf, childrenOf, refOf, sourceOf } from '../document/place';
import type { Place, TokenSource } from '../document/place';
import { AGAINST_SPEC, overLimit, pastLimit } from '../document/problems';
import type { Reading } from '../document/reading';
import { parsePointer } from '../document/references';
import { warnOfExtensions } from '../tokens/unknown-extensions';
import { planInOrder, planModifier, planSet, type Plan } from './plan';

const MOST_SOURCES = 10_000;

const refuse = (place: Place, message: string, reading: Reading): undefined =>
  reading.error(place, 'invalid-resolver', message);

/** The entries of one of a resolver's lists. */
function objectsIn(list: Place, reading: Reading): Place[] {
  if (!Array.isArray(list.value))
    return refuse(list, `"${list.key}" must be a list.`, reading) ?? [];
  const message = 'Write each entry as an object, such as { "$ref": "colours.tokens.json" }.';
  return childrenOf(list).filter(
    (item) => isJsonObject(item.value) || refuse(item, message, reading),
  );
}

/** The folder that a source's `$ref` names, which stands for the token files in it. */
function folderAt(item: Place): string | undefined {
  const { file, steps } = parsePointer(refOf(item.value) ?? '');
  const path = resolve(dirname(item.file.path), file);
  return file && steps.length === 0 && isFolder(path) ? path : undefined;
}

const readFolder = (folder: string, reading: Reading): TokenSource[] =>
  loadFolder(folder, reading.context)
    .flatMap((root) => reading.add(root) ?? [])
    .map((root) => sourceOf(root, { label: relative(reading.context.cwd, root.file.path) }));

/** Returns a function from a list of sources to its documents, with nested sets laid out flat. */
function createSourceReader(reading: Reading): (list: Place) => TokenSource[] {
  let count = 0;

  function readItem(item: Place, within: Place[]): TokenSource[] | undefined {
    if (++count > MOST_SOURCES)
      throw pastLimit(item, 'This resolver is over the limit of 10,000 sources. Merge some.');
    if (/^#\/modifiers\b/.test(refOf(item.value) ?? '')) {
      const message = 'A source must be tokens or a set. List a modifier in "resolutionOrder".';
      return refuse(item, message, reading);
    }
    const folder = folderAt(item);
    if (folder !== undefined) return readFolder(folder, reading);

    const members = reading.members(item);
    const nested = members.get('sources');
    if (!Array.isArray(nested?.value)) return [{ members: [...members.values()] }];
    const seenAt = within.findIndex(({ value }) => value === item.value);
    if (seenAt >= 0) {
      const names = within.slice(seenAt).map(({ value }) => refOf(value) ?? 'a set');
      return reading.report(item, circularReference(names));
    }
    if (within.length === LIMITS.depth) throw overLimit(item, 'depth', 'The nesting of sets');
    return readList(nested, [...within, item]);
  }

  const readList = (list: Place, within: Place[] = []): TokenSource[] =>
    objectsIn(list, reading).flatMap((item) => readItem(item, within) ?? []);

  return readList;
}

/** An entry of `resolutionOrder`. */
interface Step {
  item: Place;
  name: string;
  members: Map<string, Place>;
}

const VERSION = '2025.10';

function toStep(item: Place, reading: Reading): Step {
  const members = reading.members(item);
  const ref = refOf(item.value);
  const name = members.get('name')?.value ?? parsePointer(ref ?? '').steps.at(-1) ?? ref;
  return { item, name: String(name ?? item.key), members };
}

const isInline = ({ item }: Step): boolean => refOf(item.value) === undefined;
const isModifier = ({ members }: Step): boolean => members.has('contexts');

/** Section 4.1.6.1: an inline entry has a type, and a name that no other entry has. */
function checkAgainstSpec(step: Step, earlier: Step[], reading: Reading): void {
  const { item, name, members } = step;
  const warn = (message: string): void =>
    reading.report(item, { severity: 'warning', code: AGAINST_SPEC, message });
  // A set and a modifier that are only referred to may share a name. Two modifiers are an error.
  const clashes = (other: Step): boolean =>
    other.name === name && [step, other].some(isInline) && ![step, other].every(isModifier);
  if (earlier.some(clashes))
    warn(`Two entries of "resolutionOrder" are called "${name}". Rename one.`);
  if (!isInline(step)) return;
  const type = isModifier(step) ? 'modifier' : 'set';
  if (typeof members.get('name')?.value !== 'string')
    warn(`An inline ${type} needs a "name". Give it one.`);
  if (members.get('type')?.value !== type) warn(`An inline ${type} needs "type": "${type}".`);
}

function chooseDefault(names: string[], stated: Place | undefined, reading: Reading): string[] {
  let first = names.find((name) => schemeNamed(name) === 'light');
  if (stated) first = String(stated.value);
  if (first === undefined) return names;
  if (names.includes(first)) return [...new Set([first, ...names])];
  if (stated) reading.refuseChoice(stated, 'invalid-resolver', 'The default', names);
  return names;
}

export function readResolver(root: Place, reading: Reading): Plan {
  const readSources = createSourceReader(reading);
  const modifierNames = new Set<string>();

  function readModifier({ item, name, members }: Step, list: Place): Plan | undefined {
    const lists = isJsonObject(list.value) ? reading.members(list) : new Map<string, Place>();
    if (lists.size === 0)
      return refuse(list, '"contexts" must map one or more names to lists of sources.', reading);
    if (modifierNames.has(name)) {
      const message = `The modifier "${name}" stands twice in the order. Remove or rename one.`;
      return refuse(item, message, reading);
    }
    modifierNames.add(name);

    const order = chooseDefault([...lists.keys()], members.get('default'), reading);
    const contexts = new Map<string, TokenSource[]>(order.map((context) => [context, []]));
    for (const [context, sources] of lists)
      contexts.set(
        context,
        readSources(sources).map((one) => ({ ...one, isContext: true })),
      );
    const description = members.get('description')?.value;
    return planModifier(
      { name, ...(typeof description === 'string' && { description }) },
      contexts,
    );
  }

  function readStep(step: Step, earlier: Step[]): Plan | undefined {
    const { item, members } = step;
    const contexts = members.get('contexts');
    const sources = members.get('sources');
    const extensions = members.get('$extensions');
    if (extensions) warnOfExtensions(extensions, [], reading);
    if (contexts ?? sources) checkAgainstSpec(step, earlier, reading);
    if (contexts) return readModifier(step, contexts);
    if (sources) return planSet(readSources(sources));
    // A broken reference has been told of already.
    if (!isInline(step) && members.size === 0) return undefined;
    const message = 'Each entry must be a set, with "sources", or a modifier, with "contexts".';
    return refuse(item, message, reading);
  }

  const version = childOf(root, 'version');
  if (version.value !== VERSION) {
    const message = `This resolver is read as version ${VERSION}. Write "version": "${VERSION}".`;
    reading.warnOnce(version, 'unknown-version', message);
  }
  warnOfExtensions(childOf(root, '$extensions'), [], reading);
  const steps = objectsIn(childOf(root, 'resolutionOrder'), reading).map((item) =>
    toStep(item, reading),
  );
  return planInOrder(steps.flatMap((step, i) => readStep(step, steps.slice(0, i)) ?? []));
}
