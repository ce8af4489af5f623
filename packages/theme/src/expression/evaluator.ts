import { describeCycle, followReferences } from '@huewright/diagnostics';
import { idOf, type Entry, type ThemeDocument } from '../document/document';
import { COLOUR_KEYWORDS } from '../editor-terms';
import { quote, type Problems } from '../problems';
import { createInterpreter, type CallListener, type Interpreter, type Result } from './interpreter';
import { parseExpression, type Expression, type Parsed } from './parse';
import { innerReferences, type Reference } from './references';
import { createScope, type Scope } from './scope';
import { asColour, colourAdvice, isColour, isWideLiteral, type Value } from './value';

/** Evaluates values in one mode. A value that fails is reported once, and is then `undefined`. */
export interface Evaluator extends Pick<Interpreter, 'targetOf'> {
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
  /** The name that a reference outside any value stands for. */
  nameOf(reference: Reference): string | undefined;
  /** A part of the expression of an entry whose value is known. */
  evaluate(expression: Expression, entry: Entry): Value | undefined;
}

export const parsedOf = (entry: Entry): Parsed =>
  (entry.parsed ??= parseExpression(entry.node.text));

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
  const interpreter = createInterpreter({ scope, results, used, problems, onCall });
  const { run, targetOf } = interpreter;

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
    return interpreter.nameOf(reference);
  }

  const evaluate: Evaluator['evaluate'] = (expression, entry) => run(expression, entry)?.value;
  return { mode, scope, used, valueOf, colourOf, cssOf, aliasOf, evaluate, nameOf, targetOf };
}
