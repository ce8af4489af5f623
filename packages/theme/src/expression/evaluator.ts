import { idOf, type Entry, type ThemeDocument } from '../document/document';
import { COLOUR_KEYWORDS } from '../editor-terms';
import { quote, type Problems } from '../problems';
import { placeIn } from '../syntax/node';
import { applyCall } from './call';
import {
  LONGEST_VALUE,
  parseExpression,
  tooLong,
  type Call,
  type Expression,
  type Parsed,
} from './parse';
import { createScope, type Scope } from './scope';
import { asColour, colourAdvice, isColour, type Value } from './value';

export type CallListener = (call: Call, entry: Entry, args: Value[], result: string) => void;

/** Evaluates values in one mode. A value that fails is reported once, and is then `undefined`. */
export interface Evaluator {
  mode: string;
  scope: Scope;
  /** The entries that some reference has pointed at. */
  used: Set<Entry>;
  valueOf(entry: Entry): Value | undefined;
  /** A value that must be a colour, or with `keywords` a word that VS Code takes in place of one. */
  colourOf(entry: Entry, keywords?: boolean): string | undefined;
  /** The entry that a value is nothing but a reference to. */
  aliasOf(entry: Entry): Entry | undefined;
  /** A part of the expression of an entry whose value is known. */
  evaluate(expression: Expression, entry: Entry): Value | undefined;
}

const LONGEST_CYCLE_SHOWN = 100;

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
  const values = new Map<Entry, Value | undefined>();
  const used = new Set<Entry>();
  // The entries that wait for a value, the link that each has come to, and where each stands.
  const path: Entry[] = [];
  const nextLinks: number[] = [];
  const positions = new Map<Entry, number>();

  const fail = (
    expression: Expression,
    { node }: Entry,
    code: string,
    message: string,
  ): undefined => void problems.error(code, message, placeIn(node, expression.start));

  function evaluate(expression: Expression, entry: Entry): Value | undefined {
    switch (expression.kind) {
      case 'text':
        return expression.text;
      case 'invalid':
        return fail(expression, entry, expression.code, expression.message);
      case 'prior':
        return entry.prior
          ? values.get(entry.prior)
          : fail(expression, entry, 'no-prior-value', explainMissingPrior(entry));
      case 'reference': {
        const target = scope.find(expression.name, entry);
        if (!target)
          return fail(
            expression,
            entry,
            'unknown-reference',
            scope.explainMissing(expression.name, entry),
          );
        used.add(target);
        return values.get(target);
      }
      case 'join': {
        const parts = expression.parts.map((part) => evaluate(part, entry));
        if (parts.includes(undefined)) return;
        if (parts.reduce<number>((sum, part) => sum + String(part).length, 0) <= LONGEST_VALUE)
          return parts.join('');
        return fail(
          expression,
          entry,
          'limit-exceeded',
          tooLong('The text that these references join to'),
        );
      }
      case 'call': {
        const args = expression.args.map((argument) => evaluate(argument, entry));
        const result = applyCall(expression, args, entry.node, problems);
        if (result) onCall?.(expression, entry, args as Value[], result);
        return result;
      }
    }
  }

  function settle(entry: Entry): void {
    const value = evaluate(parsedOf(entry).expression, entry);
    const colour = value === undefined ? undefined : asColour(value);
    const isBadHex = !colour && typeof value === 'string' && value.startsWith('#');
    if (isBadHex) reportNotAColour(entry, value);
    values.set(entry, isBadHex ? undefined : (colour ?? value));
  }

  function reportNotAColour({ node }: Entry, value: Value): undefined {
    const subject =
      String(value) === node.text.trim() ? quote(value) : `This gives ${quote(value)}, which`;
    problems.error('invalid-colour', `${subject} is not a colour.${colourAdvice(value)}`, node);
  }

  function reportCycle(from: number): void {
    const names = path.slice(from, from + LONGEST_CYCLE_SHOWN).map(idOf);
    const more = path.length - from - names.length;
    const cycle = [...names, ...(more > 0 ? [`(${more} more)`] : []), names[0]].join(' -> ');
    const message = `These references go round in a cycle: ${cycle}. Give one a value of its own.`;
    problems.error('reference-cycle', message, path.at(-1)!.node);
  }

  function enter(entry: Entry): void {
    if (isLiteral(entry)) return void values.set(entry, entry.node.value!);
    positions.set(entry, path.push(entry) - 1);
    nextLinks.push(0);
  }

  /** Depth first, on a stack of its own, so that a chain of any length fits. */
  function valueOf(start: Entry): Value | undefined {
    if (!values.has(start)) enter(start);
    while (path.length > 0) {
      const entry = path[path.length - 1]!;
      const link = parsedOf(entry).links[nextLinks[path.length - 1]!++];
      if (!link) {
        settle(entry);
        path.pop();
        nextLinks.pop();
        continue;
      }
      const target = link.kind === 'prior' ? entry.prior : scope.find(link.name, entry);
      if (!target || values.has(target)) continue;
      if (positions.has(target)) reportCycle(positions.get(target)!);
      else enter(target);
    }
    return values.get(start);
  }

  function colourOf(entry: Entry, keywords = false): string | undefined {
    const value = valueOf(entry);
    if (value === undefined || isColour(value)) return value;
    if (keywords && COLOUR_KEYWORDS.includes(String(value))) return String(value);
    return reportNotAColour(entry, typeof entry.node.value === 'number' ? entry.node.text : value);
  }

  function aliasOf(entry: Entry): Entry | undefined {
    const expression = entry.node.text.includes('$') ? parsedOf(entry).expression : undefined;
    return expression?.kind === 'reference' ? scope.find(expression.name, entry) : undefined;
  }

  return { mode, scope, used, valueOf, colourOf, aliasOf, evaluate };
}
