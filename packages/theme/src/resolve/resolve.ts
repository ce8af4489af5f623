import { toHex } from '@huewright/colour';
import { didYouMean, type Diagnostic } from '@huewright/diagnostics';
import { evaluateSetting } from '../compile/editor-theme';
import { compose } from '../document/compose';
import { listModes, mainMode } from '../document/document';
import { createEvaluator, type Evaluator } from '../expression/evaluator';
import { readReference } from '../expression/references';
import { toSource, type ThemeInput, type ThemeOptions } from '../input';
import { createProblems, quote } from '../problems';
import { findSemanticColour, findTokenColour, type RuleSummary } from './find-rules';
import { trailOf, type TrailStep } from './trail';

/** A theme colour, var or palette entry; a TextMate scope; or a semantic token. */
export type ResolveQuery =
  { color: string } | { tokenColor: string } | { semanticTokenColor: string };

export interface ResolveOptions extends ThemeOptions {
  /** By default, the one that `config.type` names. */
  mode?: string;
  /** What translucent colours are shown over, in place of black and white. */
  background?: string;
}

export interface ResolvedSetting {
  /** `foreground`, `fontStyle`, …, or the name of the colour that was asked for. */
  name: string;
  /** Missing where it has an error. */
  value?: unknown;
  /** The rule that wins this setting. */
  rule?: RuleSummary;
  trail: TrailStep[];
}

export interface Resolution {
  mode: string;
  settings: ResolvedSetting[];
  /** The rules written for just this selector. `.2` after a scope picks the second. */
  rules: RuleSummary[];
}

type Answer = Omit<Resolution, 'mode'> | string;

function resolveColour(query: string, evaluator: Evaluator, backgrounds: string[]): Answer {
  const { scope } = evaluator;
  const name = query.trim();
  const reference = readReference(name, 0);
  const entry =
    reference?.end === name.length
      ? scope.find(reference.name)
      : (scope.colors.get(name.replace(/^theme\.colors\./, '')) ??
        scope.find(name) ??
        scope.find(name.replace(/^vars\./, '')) ??
        scope.palette.get(name));
  if (!entry) {
    const names = [...scope.colors.keys(), ...scope.vars.keys(), ...scope.palette.keys()];
    return `This theme has no colour ${quote(name)}.${didYouMean(name, names)}`;
  }
  const value =
    entry.section === 'colors' ? evaluator.colourOf(entry, true) : evaluator.valueOf(entry);
  return { settings: [{ name, value, trail: trailOf(entry, evaluator, backgrounds) }], rules: [] };
}

function answer(query: ResolveQuery, evaluator: Evaluator, backgrounds: string[]): Answer {
  const { document, mode } = evaluator;
  const modes = listModes(document);
  if (!modes.includes(mode))
    return `This theme has no mode ${quote(mode)}. It has ${modes.join(', ')}.`;
  if ('color' in query) return resolveColour(query.color, evaluator, backgrounds);
  const found =
    'tokenColor' in query
      ? findTokenColour(query.tokenColor, evaluator)
      : findSemanticColour(query.semanticTokenColor, document);
  if (typeof found === 'string') return found;
  const settings = found.settings.map(({ name, node, rule }): ResolvedSetting => ({
    name,
    value: evaluateSetting(name, node, evaluator),
    rule,
    trail: node.kind === 'scalar' ? trailOf({ name, node }, evaluator, backgrounds) : [],
  }));
  return { settings, rules: found.exact };
}

/**
 * Explains how a colour or a rule gets its value, step by step.
 *
 * @example
 * import { resolveTheme } from 'huewright/theme';
 *
 * const { resolution } = resolveTheme('vars: { sea: teal, link: $sea }', { color: 'link' });
 * resolution?.settings[0]?.trail.map(({ name }) => name); // => ['vars.link', 'vars.sea']
 */
export function resolveTheme(
  input: ThemeInput,
  query: ResolveQuery,
  options: ResolveOptions = {},
): { resolution?: Resolution; diagnostics: Diagnostic[] } {
  const backgrounds =
    options.background === undefined ? ['#000000', '#ffffff'] : [toHex(options.background)];
  const problems = createProblems();
  const source = toSource(input);
  const document = compose(source, options, problems);
  if (!document) return { diagnostics: problems.list() };
  const { mode = mainMode(document) } = options;
  const found = answer(query, createEvaluator(document, mode, problems), backgrounds);
  if (typeof found !== 'string')
    return { resolution: { mode, ...found }, diagnostics: problems.list() };
  problems.add({ severity: 'error', code: 'not-found', message: found, file: source.path });
  return { diagnostics: problems.list() };
}
