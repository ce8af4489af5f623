// DTCG Resolver Module 2025.10.
import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { schemeNamed } from '@huewright/tokens';
import type { ReadContext } from '../../../plugins/plugin';
import { childOf, refOf, type Place } from '../document/place';
import { AGAINST_SPEC } from '../document/problems';
import type { Reading } from '../document/reading';
import { parsePointer } from '../document/references';
import { warnOfExtensions } from '../tokens/unknown-extensions';
import type { TokenSource } from '../document/token-source';
import { planInOrder, planModifier, planSet, type Plan } from './plan';
import { createSourceReader, objectsIn, refuse } from './read-sources';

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
  const message = `The default must be one of the contexts: ${names.join(', ')}.${didYouMean(first, names)}`;
  refuse(stated ?? reading.root, message, reading);
  return names;
}

export function readResolver(root: Place, reading: Reading, context: ReadContext): Plan {
  const readSources = createSourceReader(reading, context);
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
