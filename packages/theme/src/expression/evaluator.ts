import { describeCycle, followReferences } from '@huewright/diagnostics';
import { idOf, type Entry, type ThemeDocument } from '../document/document';
import { COLOUR_KEYWORDS } from '../editor-terms';
import { quote, type Problems } from '../problems';
import { placeIn } from '../syntax/node';
import { applyCall } from './call';
import { LONGEST_VALUE, parseExpression, tooLong } from './parse';
import type { Call, Expression, Parsed, Prior } from './parse';
import { fillName, innerReferences, type Reference } from './references';
import { createScope, type Scope } from './scope';
import { asColour, colourAdvice, isColour, isWideLiteral, type Value } from './value';

export type CallListener = (call: Call, entry: Entry, args: Value[], result: string) => void;

/** A value, and how it was written where it is a literal: `red`, `050`, `oklch(0.7 0.3 150)`. */
interface Result {
  value: Value;
  spelling?: string;
}

/** Evaluates values in one mode. A value that fails is reported once, and is then `undefined`. */
export interface Evaluator {
  document: ThemeDocument;
  problems: Problems;
  mode: string;
  scope: Scope;
  /** The entries that some reference has pointed at. */
  used: Set<Entry>;
  valueOf(entry: Entry): Value | undefined;
  /** A value that must be a colour, or with `keywords` a word that VS Code takes in place of one. */
  colourOf(entry: Entry, keywords?: boolean): string | undefined;
  /** A colour as CSS. Functions work on 8-bit sRGB, but a literal and its aliases keep their space. */
  cssOf(entry: Entry): string | undefined;
  /** The entry that a value is nothing but a reference to. */
  aliasOf(entry: Entry): Entry | undefined;
  targetOf(link: Reference | Prior, entry?: Entry): Entry | undefined;
  /** The name that a reference outside any value stands for. */
  nameOf(reference: Reference): string | undefined;
  /** A part of the expression of an entry whose value is known. */
  evaluate(expression: Expression, entry: Entry): Value | undefined;
}

export const parsedOf = (entry: Entry): Parsed =>
  (entry.parsed ??= parseExpression(entry.node.text));

export const explainMissingPrior = (entry: Entry): string =>
  entry.section === 'palette'
    ? `No earlier import sets ${quote(idOf(entry))}, so ^ stands for nothing.`
    : 'A ^ works only in "palette". Refer to the value by its name.';

const isLiteral = ({ node }: Entry): boolean =>
  typeof node.value !== 'string' || isColour(node.value);

export function createEvaluator(
  document: ThemeDocument,
  mode: string,
  problems: Problems,
  onCall?: CallListener,
): Evaluator {
  const scope = createScope(document, mode);
  const results = new Map<Entry, Result | undefined>();
  const used = new Set<Entry>();
  const fail = (at: Expression, { node }: Entry, code: string, message: string): undefined =>
    void problems.error(code, message, placeIn(node, at.start));

  /** The name that a reference stands for, once the references in it have their values. */
  function filledName(reference: Reference, entry?: Entry): string | undefined {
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
    const name = filledName(link, entry);
    return name === undefined ? undefined : scope.find(name, entry);
  }

  function lookUp(reference: Reference, entry: Entry): Result | undefined {
    const name = filledName(reference, entry);
    if (name === undefined) {
      for (const part of reference.parts ?? []) if (typeof part !== 'string') lookUp(part, entry);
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

  /** Works out an expression whose links are settled. A mistake is reported, and gives nothing. */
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
        return lookUp(expression, entry);
      case 'join':
        return join(expression, entry);
      case 'call':
        return call(expression, entry);
    }
  }

  function settle(entry: Entry): void {
    const result = run(parsedOf(entry).expression, entry);
    const colour = result && asColour(result.value);
    if (colour) results.set(entry, colour === result.value ? result : { ...result, value: colour });
    else if (result && String(result.value).startsWith('#'))
      results.set(entry, reportNotAColour(entry, result.value));
    else results.set(entry, result);
  }

  function reportNotAColour({ node }: Entry, value: Value): undefined {
    const subject =
      String(value) === node.text.trim() ? quote(value) : `This gives ${quote(value)}, which`;
    problems.error('invalid-colour', `${subject} is not a colour.${colourAdvice(value)}`, node);
  }

  /** The links come inner first, so a name that holds references is known when its turn comes. */
  function* targetsOf(entry: Entry): Generator<Entry> {
    for (const link of parsedOf(entry).links) {
      const target = targetOf(link, entry);
      if (target) yield target;
    }
  }

  function isSettled(entry: Entry): boolean {
    if (results.has(entry)) return true;
    if (!isLiteral(entry)) return false;
    results.set(entry, { value: entry.node.value ?? '', spelling: entry.node.text });
    return true;
  }

  function onCycle(trail: readonly Entry[], from: number): void {
    const message = `These references go round in a cycle: ${describeCycle(trail, from, idOf)}. Give one a value of its own.`;
    problems.error('reference-cycle', message, trail.at(-1)?.node ?? document);
  }

  const follow = followReferences({ isSettled, targetsOf, settle, onCycle });

  function valueOf(entry: Entry): Value | undefined {
    follow(entry);
    return results.get(entry)?.value;
  }

  function colourOf(entry: Entry, keywords = false): string | undefined {
    const value = valueOf(entry);
    if (value === undefined || isColour(value)) return value;
    if (keywords && COLOUR_KEYWORDS.includes(String(value))) return String(value);
    return reportNotAColour(entry, typeof entry.node.value === 'number' ? entry.node.text : value);
  }

  function cssOf(entry: Entry): string | undefined {
    const value = valueOf(entry);
    if (!isColour(value)) return;
    const spelling = results.get(entry)?.spelling;
    return spelling !== undefined && isWideLiteral(spelling) ? spelling : value;
  }

  function aliasOf(entry: Entry): Entry | undefined {
    const expression = entry.node.text.includes('$') ? parsedOf(entry).expression : undefined;
    return expression?.kind === 'reference' ? targetOf(expression, entry) : undefined;
  }

  function nameOf(reference: Reference): string | undefined {
    for (const inner of innerReferences(reference)) {
      const target = targetOf(inner);
      if (target) valueOf(target);
    }
    return filledName(reference);
  }

  const evaluate: Evaluator['evaluate'] = (expression, entry) => run(expression, entry)?.value;
  const methods = { valueOf, colourOf, cssOf, aliasOf, evaluate, nameOf, targetOf };
  return { document, problems, mode, scope, used, ...methods };
}
