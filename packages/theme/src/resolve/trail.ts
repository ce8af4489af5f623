import { blend, toHex } from '@huewright/colour';
import { locate, type Location } from '@huewright/diagnostics';
import { idOf, type Entry } from '../document/document';
import { parsedOf, type Evaluator } from '../expression/evaluator';
import type { Expression } from '../expression/parse';
import { innerReferences } from '../expression/references';
import { isColour } from '../expression/value';
import { placeIn } from '../syntax/node';

/** A named value, or a call within one. The steps that it is made from follow it, one level deeper. */
export interface TrailStep {
  depth: number;
  /** Such as `vars.accent`. A call within a value has none. */
  name?: string;
  expression: string;
  /** Missing where it has an error. */
  value?: string | number | boolean;
  /** How a translucent colour looks over each background. */
  over?: { background: string; colour: string }[];
  location: Location;
  /** Its own steps stand earlier in the trail. */
  repeated?: true;
}

/** A whole value where there is no `part`. */
interface Ingredient {
  entry: Entry;
  part?: Expression;
}

/** The values and calls that an expression is made of. A name that is not defined has no step. */
function ingredients(expression: Expression, entry: Entry, evaluator: Evaluator): Ingredient[] {
  if (expression.kind === 'call') return [{ entry, part: expression }];
  if (expression.kind === 'join')
    return expression.parts.flatMap((part) => ingredients(part, entry, evaluator));
  if (expression.kind === 'prior') return entry.prior ? [{ entry: entry.prior }] : [];
  if (expression.kind !== 'reference') return [];
  return [...innerReferences(expression), expression].flatMap((reference) => {
    const target = evaluator.targetOf(reference, entry);
    return target ? [{ entry: target }] : [];
  });
}

/** Every step from a value down to the literals that it comes from. */
export function trailOf(start: Entry, evaluator: Evaluator, backgrounds: string[]): TrailStep[] {
  const steps: TrailStep[] = [];
  const seen = new Set<Entry>();
  const pending: (Ingredient & { depth: number })[] = [{ entry: start, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { entry, part, depth } = next;
    const value = part ? evaluator.evaluate(part, entry) : evaluator.valueOf(entry);
    const { source, offset } = placeIn(entry.node, part?.start ?? 0);
    const isTranslucent = isColour(value) && value.length === 9 && !value.endsWith('ff');
    const repeated = !part && seen.has(entry);
    seen.add(entry);
    steps.push({
      depth,
      ...(!part && { name: idOf(entry) }),
      expression: entry.node.text.slice(part?.start, part?.end),
      value,
      ...(isTranslucent && {
        over: backgrounds.map((background) => ({
          background,
          colour: toHex(blend(value, background)),
        })),
      }),
      location: locate(source, offset),
      ...(repeated && { repeated }),
    });
    if (repeated) continue;
    const expression = part ?? parsedOf(entry).expression;
    const inner = (expression.kind === 'call' ? expression.args : [expression]).flatMap((each) =>
      ingredients(each, entry, evaluator),
    );
    for (const each of inner.reverse()) pending.push({ ...each, depth: depth + 1 });
  }
  return steps;
}
