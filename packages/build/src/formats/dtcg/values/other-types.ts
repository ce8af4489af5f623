// Tokens that are no colours. They are kept for DTCG output, and the colours inside them are checked.
import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import { childOf, childrenOf, refOf, type Place } from '../document/place';
import { AGAINST_SPEC } from '../document/problems';
import { namesIn, parsePointer, replaceReferences } from '../document/references';
import type { Dereference } from '../tokens/dereference';
import type { Entry } from '../tokens/flatten';
import { valueOf, type Leaf } from '../tokens/leaf';
import type { Scope } from '../tokens/scope';
import { createCalculator, isGradient, type Calculator } from './work-out';

const HOLD_COLOURS: unknown[] = ['border', 'shadow', 'boxShadow', 'gradient'];
/** References can nest a value in itself, or multiply it. */
const MOST_COPIES = 1000;

/** Checks a border, or one layer of a shadow or a gradient, or a list of those. */
function checkColours(place: Place, leaf: Leaf, calculator: Calculator, scope: Scope): void {
  const { value } = place;
  if (Array.isArray(value))
    for (const layer of childrenOf(place)) checkColours(layer, leaf, calculator, scope);
  else if (isJsonObject(value) && 'color' in value)
    calculator.colourAt(childOf(place, 'color'), leaf);
  else if (typeof value === 'string')
    for (const name of namesIn(value))
      if (!scope.byName(name, place, leaf)) scope.refuseName(name, place);
}

/** A token as it is written, but with a copy of each value that a written document will not hold. */
function keep(
  { leaf }: Entry,
  otherIds: Set<string>,
  scope: Scope,
  dereference: Dereference,
): JsonObject {
  let copies = 0;
  function staysValid(place: Place, ref: string): boolean {
    const { file, steps } = parsePointer(ref);
    const target = scope.targetOf(place, leaf);
    if (target) return !target.isUnlisted;
    return !file && otherIds.has(steps.slice(0, steps.indexOf('$value')).join('.'));
  }

  function copy(place: Place): unknown {
    const { value } = place;
    if (typeof value === 'string')
      return replaceReferences(value, (name) => {
        const target = scope.byName(name, place, leaf);
        return (target?.isUnlisted && (target.end ?? target).colour) || `{${name}}`;
      });
    if (Array.isArray(value)) return childrenOf(place).map(copy);
    if (!isJsonObject(value)) return value;
    const ref = refOf(value);
    if (ref === undefined)
      return Object.fromEntries(childrenOf(place).map((one) => [one.key, copy(one)]));
    const end = !staysValid(place, ref) && ++copies < MOST_COPIES && dereference(place, leaf);
    return end ? copy(end) : value;
  }

  const { json, place } = leaf;
  if (!('$value' in json)) {
    const { $ref, ...rest } = json;
    const $value = copy(place);
    return $value === json || $ref === undefined ? json : { ...rest, $value };
  }
  const written = valueOf(leaf);
  // A value that a mode has chosen stays in the token's extensions, beside its own `$value`.
  const own = written.value === json.$value ? written : childOf(place, '$value');
  return { ...json, $value: copy(own) };
}

export function readOthers(others: Entry[], scope: Scope, dereference: Dereference): void {
  const { reading } = scope;
  const calculator = createCalculator(scope, dereference);
  const otherIds = new Set(others.map(({ id }) => id));
  for (const entry of others) {
    const { leaf, type } = entry;
    if (HOLD_COLOURS.includes(type) || isGradient(valueOf(leaf).value))
      reading.tolerate('invalid-composite', () =>
        checkColours(valueOf(leaf), leaf, calculator, scope),
      );
    entry.kept = reading.tolerate(AGAINST_SPEC, () => keep(entry, otherIds, scope, dereference));
  }
}
