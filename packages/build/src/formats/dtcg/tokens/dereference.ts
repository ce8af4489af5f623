import { parseColour, toComponents } from '@huewright/colour';
import { followReferences, isJsonObject } from '@huewright/diagnostics';
import { circularReference } from '../../shared/follow-aliases';
import { childOf, childrenOf, refOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';
import { valueOf, type Group, type Leaf } from './leaf';
import type { Scope } from './scope';

/** Follows the references in a value of `holder` to a plain value. Gives nothing after an error. */
export type Dereference = (place: Place, holder: Leaf) => Place | undefined;

interface Reference {
  from: Place;
  holder: Leaf;
  text: string;
  end?: Place;
  isSettled: boolean;
}

/** Where a reference starts out, and the steps that are left from there. */
type Start = [place: Place | undefined, steps: string[]];

const isReference = ({ value }: Place): boolean => (refOf(value) ?? aliasIn(value)) !== undefined;

/** A colour in a string as the object that DTCG would write, so that a key can replace a part. */
function asObject(value: unknown): unknown {
  const colour = typeof value === 'string' && parseColour(value);
  if (!colour) return value;
  const { space, components, alpha } = toComponents(colour);
  return { colorSpace: space, components, alpha };
}

/** The keys beside a `$ref` replace those of its target. */
function override(target: Place, from: Place, reading: Reading): Place | undefined {
  const beside = childrenOf(from).filter(({ key }) => key[0] !== '$');
  if (beside.length === 0) return target;
  const base = asObject(target.value);
  if (!isJsonObject(base)) {
    const message = `Keys beside "$ref" replace those of its target, but "${refOf(from.value)}" has none. Remove them.`;
    return reading.error(from, 'invalid-value', message);
  }
  const value = { ...base, ...Object.fromEntries(beside.map((one) => [one.key, one.value])) };
  const overrides = new Map(target.overrides);
  for (const one of beside) overrides.set(one.key, one);
  return { ...target, value, overrides };
}

/** For references into values, such as `#/blue/$value/components/0`, and into other files. */
export function createDereference(scope: Scope): Dereference {
  const { reading } = scope;
  const references = new Map<unknown, Reference>();

  function referenceAt(from: Place, holder: Leaf): Reference {
    const text = refOf(from.value) ?? String(from.value);
    const key = typeof from.value === 'string' ? from.file.path + text : from.value;
    const reference = references.get(key) ?? { from, holder, text, isSettled: false };
    references.set(key, reference);
    return reference;
  }

  function enterValue(leaf: Leaf, steps: string[], { from, text }: Reference): Start {
    if (!leaf.adjustments) return [valueOf(leaf), steps];
    const message = `"${text}" points into a colour that has a modifier or an alpha. Refer to the whole token.`;
    return [reading.error(from, 'invalid-value', message), []];
  }

  /** Goes as far as the merged groups lead, so that a pointer sees contexts and inherited tokens. */
  function enter(reference: Reference): Start {
    const { from, holder, text } = reference;
    const name = aliasIn(from.value);
    const named = name === undefined ? undefined : scope.byName(name, from, holder);
    if (named) return enterValue(named.leaf, [], reference);

    const { file, steps } =
      name === undefined ? parsePointer(text) : { file: '', steps: name.split('.') };
    let node: Group | Leaf | undefined = file ? undefined : scope.tree.root;
    let taken = 0;
    while (node?.children && taken < steps.length) node = node.children.get(steps[taken++] ?? '');
    if (!node || node.children || !scope.meansMerged(steps.slice(0, taken), from, node))
      return [reading.open(file, from), steps];
    if (taken < steps.length && steps[taken] !== '$value') return [node.place, steps.slice(taken)];
    return enterValue(node, steps.slice(taken + 1), reference);
  }

  /** Walks a reference's path, and yields each further reference that it meets on the way. */
  function* walk(reference: Reference): Iterable<Reference> {
    const { from, holder, text } = reference;
    const [start, steps] = enter(reference);
    let place = start;
    for (const step of [...steps, undefined]) {
      if (place && isReference(place)) {
        const next = referenceAt(place, holder);
        yield next;
        place = next.end;
      }
      if (!place) return;
      if (step !== undefined) place = childOf(place, step);
      if (place.value === undefined) {
        const message = `There is no value at "${text}". Correct the reference.`;
        return reading.error(from, 'unknown-reference', message);
      }
    }
    reference.end = place && override(place, from, reading);
  }

  const follow = followReferences<Reference>({
    isSettled: ({ isSettled }) => isSettled,
    targetsOf: walk,
    settle: (reference) => void (reference.isSettled = true),
    onCycle(trail, start) {
      const cycle = trail.slice(start);
      const problem = circularReference(cycle.map(({ text }) => text));
      reading.report(cycle[0]?.from ?? reading.root, problem);
    },
  });

  return (place, holder) => {
    if (!isReference(place)) return place;
    const reference = referenceAt(place, holder);
    follow(reference);
    return reference.end;
  };
}
