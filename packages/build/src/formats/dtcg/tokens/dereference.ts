import { circularReference } from '../../shared/follow-aliases';
import { childOf, refOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';
import type { Group, Leaf } from './tree';
import { unwind, type Task } from '../unwind';

/** Follows references until it meets a plain value. Gives nothing after an error. */
export type Dereference = (place: Place) => Place | undefined;

const isReference = ({ value }: Place): boolean => (refOf(value) ?? aliasIn(value)) !== undefined;

/** A token's `$value`, or the token itself where it is only a `$ref`. */
export const valueOf = ({ place, json }: Leaf): Place =>
  '$value' in json ? { value: json.$value, file: place.file, parent: place, key: '$value' } : place;

/** For references into values, such as `#/blue/$value/components/0`, and into other files. */
export function createDereference(root: Group, reading: Reading): Dereference {
  const ends = new Map<unknown, Place | undefined>();
  const underWay = new Map<unknown, string>();

  /** Goes as far as the merged groups lead, so that a pointer sees overrides and inherited tokens. */
  function enter(from: Place, file: string, steps: string[]): [Place | undefined, string[]] {
    let node: Group | Leaf | undefined = file ? undefined : root;
    let taken = 0;
    while (node?.children && taken < steps.length) node = node.children.get(steps[taken++]!);
    if (!node || node.children) return [reading.open(file, from), steps];
    if (taken === steps.length || steps[taken] === '$value')
      return [valueOf(node), steps.slice(taken + 1)];
    return [node.place, steps.slice(taken)];
  }

  function* follow(from: Place): Task {
    const key = from.value;
    if (ends.has(key)) return;
    const ref = refOf(key);
    const text = ref ?? (key as string);
    if (underWay.has(key)) {
      const start = [...underWay.keys()].indexOf(key);
      return reading.report(from, circularReference([...underWay.values()].slice(start)));
    }
    underWay.set(key, text);
    const { file, steps } =
      ref === undefined ? { file: '', steps: aliasIn(key)!.split('.') } : parsePointer(ref);
    const [start, rest] = enter(from, file, steps);
    let place = start;
    for (let i = 0; place; i++) {
      if (isReference(place)) {
        yield follow(place);
        place = ends.get(place.value);
      }
      if (!place || i === rest.length) break;
      place = childOf(place, rest[i]!);
      if (place.value === undefined)
        place = reading.error(
          from,
          'unknown-reference',
          `There is no value at "${text}". Correct the reference.`,
        );
    }
    underWay.delete(key);
    ends.set(key, place);
  }

  return (place) => {
    if (!isReference(place)) return place;
    unwind(follow(place));
    return ends.get(place.value);
  };
}
