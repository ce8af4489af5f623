import { inGamut, parseCssColour } from '@huewright/colour';
import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { evaluateDocument, type Evaluation } from '../compile/compile';
import { isUsed } from '../compile/tokens';
import { compose } from '../document/compose';
import { idOf, type Section } from '../document/document';
import type { CallListener } from '../expression/evaluator';
import { FUNCTIONS } from '../expression/functions';
import type { Call } from '../expression/parse';
import { asColour } from '../expression/value';
import { toSource, type ThemeInput, type ThemeOptions } from '../input';
import { createProblems, quote, type Problems } from '../problems';
import { placeIn, type Scalar } from '../syntax/node';
import { lintContrast } from './contrast';
import { lintSemanticColours, lintTokenColours } from './rules';

/** These give their first argument back when all is well. */
const MAY_CHANGE_NOTHING = ['css', 'readable'];

const withAlpha = (hex: string | undefined): string | undefined => hex?.padEnd(9, 'f');

function explain(name: string, colour: string): string {
  if (name === 'lighten' && colour.startsWith('#000000'))
    return ' It multiplies lightness, and black has none: use tint().';
  if (name === 'solidify') return ' It multiplies alpha: to set it, use alpha().';
  return ' Remove the call, or change its arguments.';
}

/** Watches each call as it is evaluated. A call that changes a colour in any mode has an effect. */
function watchCalls(): { onCall: CallListener; report(problems: Problems): void } {
  const calls = new Map<Scalar, Map<number, { call: Call; colour: string; isIdle: boolean }>>();
  const onCall: CallListener = (call, { node }, [first], colour) => {
    if (!calls.has(node)) calls.set(node, new Map());
    const adjusts = Object.hasOwn(FUNCTIONS, call.name) && !MAY_CHANGE_NOTHING.includes(call.name);
    const wasIdle = calls.get(node)!.get(call.start)?.isIdle ?? true;
    const isIdle = adjusts && wasIdle && withAlpha(asColour(first!)) === withAlpha(colour);
    calls.get(node)!.set(call.start, { call, colour, isIdle });
  };

  function report(problems: Problems): void {
    for (const [node, inNode] of calls)
      for (const { call, colour, isIdle } of inNode.values()) {
        const place = placeIn(node, call.start);
        if (isIdle)
          problems.warning(
            'no-effect',
            `${call.name}() has no effect on ${colour}.${explain(call.name, colour)}`,
            place,
          );
        const text = node.text.slice(call.start, call.end);
        const literal = parseCssColour(text);
        if (literal && !inGamut(literal))
          problems.info(
            'outside-srgb',
            `${quote(text)} is outside sRGB. CSS keeps it, but VS Code and the colour functions get ${colour}.`,
            place,
          );
      }
  }
  return { onCall, report };
}

/** The last layer that a theme has is its output, so only the layers before it can be unused. */
function lintUnused({ document, problems, evaluators, editorThemes }: Evaluation): void {
  const sections: Section[] = [];
  if (editorThemes.length > 0) sections.push('palette', 'vars');
  else if (document.vars.size > 0) sections.push('palette');
  for (const section of sections)
    for (const entry of document[section].values())
      if (!isUsed(entry, evaluators))
        problems.info(
          'unused-variable',
          `${quote(idOf(entry))} is unused. Refer to it or remove it, unless another output needs it.`,
          entry.node,
        );
}

export interface LintOptions extends ThemeOptions {
  /** Fail on warnings too. */
  strict?: boolean;
}

/**
 * All that compiling reports, and the mistakes that still compile, across a theme's imports.
 *
 * @example
 * import { lintTheme } from 'huewright/theme';
 *
 * const { diagnostics } = lintTheme('palette:\n  ink: lighten(black, 10)');
 * diagnostics.map(({ code }) => code); // => ['no-effect']
 */
export function lintTheme(
  input: ThemeInput,
  options: LintOptions = {},
): { ok: boolean; diagnostics: Diagnostic[] } {
  const problems = createProblems();
  const document = compose(toSource(input), options, problems);
  if (document) {
    const calls = watchCalls();
    const evaluation = evaluateDocument(document, problems, calls.onCall);
    calls.report(problems);
    lintUnused(evaluation);
    lintContrast(evaluation);
    for (const { theme } of evaluation.editorThemes) {
      lintTokenColours(document.rules, theme.tokenColors, problems);
      lintSemanticColours(document, theme, problems);
    }
  }
  const diagnostics = problems.list();
  const hasWarnings = diagnostics.some(({ severity }) => severity === 'warning');
  return { ok: !hasErrors(diagnostics) && !(options.strict && hasWarnings), diagnostics };
}
