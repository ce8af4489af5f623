import { idOf, type Entry } from '../document/document';
import { quote, type Problems } from '../problems';
import { placeIn } from '../syntax/node';
import { applyCall } from './call';
import { LONGEST_VALUE, tooLong, type Call, type Expression, type Prior } from './parse';
import { fillName, type Reference } from './references';
import type { Scope } from './scope';
import { asColour, type Value } from './value';

export type CallListener = (call: Call, entry: Entry, args: Value[], result: string) => void;

/** A value, and how it was written where it is a literal: `red`, `050`, `oklch(0.7 0.3 150)`. */
export interface Result {
  value: Value;
  spelling?: string;
}

export interface Interpreter {
  /** Gives nothing for a mistake, which it reports, or for a part that has failed already. */
  run(expression: Expression, entry: Entry): Result | undefined;
  /** The name that a reference stands for, once the references in it have their values. */
  nameOf(reference: Reference, entry?: Entry): string | undefined;
  targetOf(link: Reference | Prior, entry?: Entry): Entry | undefined;
}

interface Surroundings {
  scope: Scope;
  /** The entries that are evaluated so far. */
  results: Map<Entry, Result | undefined>;
  used: Set<Entry>;
  problems: Problems;
  onCall?: CallListener;
}

export const explainMissingPrior = (entry: Entry): string =>
  entry.section === 'palette'
    ? `No earlier import sets ${quote(idOf(entry))}, so ^ stands for nothing.`
    : 'A ^ works only in "palette". Refer to the value by its name.';

/** Works out one expression. The evaluator sees to it that all it refers to is known by then. */
export function createInterpreter(surroundings: Surroundings): Interpreter {
  const { scope, results, used, problems, onCall } = surroundings;
  const fail = (at: Expression, { node }: Entry, code: string, message: string): undefined =>
    void problems.error(code, message, placeIn(node, at.start));

  function nameOf(reference: Reference, entry?: Entry): string | undefined {
    // A key may itself have a `$` in it.
    if (!reference.parts || scope.find(reference.name, entry)) return reference.name;
    return fillName(reference, (inner) => {
      const target = targetOf(inner, entry);
      if (target) used.add(target);
      const result = target && results.get(target);
      return result && (result.spelling ?? String(result.value));
    });
  }

  function targetOf(link: Reference | Prior, entry?: Entry): Entry | undefined {
    if (link.kind === 'prior') return entry?.prior;
    const name = nameOf(link, entry);
    return name === undefined ? undefined : scope.find(name, entry);
  }

  function follow(reference: Reference, entry: Entry): Result | undefined {
    const name = nameOf(reference, entry);
    if (name === undefined) {
      for (const part of reference.parts ?? []) if (typeof part !== 'string') follow(part, entry);
      return;
    }
    const target = scope.find(name, entry);
    if (!target)
      return fail(reference, entry, 'unknown-reference', scope.explainMissing(name, entry));
    used.add(target);
    return results.get(target);
  }

  function join(expression: Expression & { kind: 'join' }, entry: Entry): Result | undefined {
    const parts = expression.parts.map((part) => run(part, entry)?.value);
    if (parts.includes(undefined)) return;
    const length = parts.reduce<number>((sum, part) => sum + String(part).length, 0);
    if (length <= LONGEST_VALUE) return { value: parts.join('') };
    const message = tooLong('The text that these references join to');
    return fail(expression, entry, 'limit-exceeded', message);
  }

  function call(expression: Call, entry: Entry): Result | undefined {
    const args = expression.args.map((argument) => run(argument, entry)?.value);
    const spelling = applyCall(expression, args, entry.node, problems);
    const value = spelling && asColour(spelling);
    if (!value) return;
    onCall?.(expression, entry, args as Value[], value);
    return { value, spelling };
  }

  function run(expression: Expression, entry: Entry): Result | undefined {
    switch (expression.kind) {
      case 'text':
        return { value: expression.text, spelling: expression.text };
      case 'invalid':
        return fail(expression, entry, expression.code, expression.message);
      case 'prior':
        return entry.prior
          ? results.get(entry.prior)
          : fail(expression, entry, 'no-prior-value', explainMissingPrior(entry));
      case 'reference':
        return follow(expression, entry);
      case 'join':
        return join(expression, entry);
      case 'call':
        return call(expression, entry);
    }
  }

  return { run, nameOf, targetOf };
}
