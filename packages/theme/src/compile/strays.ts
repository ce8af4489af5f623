import { createSuggester } from '@huewright/diagnostics';
import { idOf, type Entry, type ThemeDocument } from '../document/document';
import type { Evaluator } from '../expression/evaluator';
import { colourAdvice, isColour } from '../expression/value';
import { quote, type Problems } from '../problems';

const NAMED = ['palette', 'vars'] as const;

/** Says whether a reference in any mode points at an entry's name. */
export function isUsed({ section, name }: Entry, evaluators: Evaluator[]): boolean {
  return evaluators.some(({ scope, used }) => used.has(scope[section!].get(name)!));
}

/** Text and numbers reach no output unless something uses them, and may be a colour gone wrong. */
function reportUnusedText(evaluators: Evaluator[], problems: Problems): void {
  for (const evaluator of evaluators)
    for (const section of NAMED)
      for (const entry of evaluator.scope[section].values()) {
        const value = evaluator.valueOf(entry);
        if (value === undefined || isColour(value) || typeof value === 'boolean') continue;
        const { node, name } = entry;
        const shown = typeof node.value === 'number' ? node.text : value;
        const isColourElsewhere = evaluators.some((other) => {
          const twin = other.scope[section].get(name);
          return twin && isColour(other.valueOf(twin));
        });
        if (isColourElsewhere) evaluator.colourOf(entry);
        else if (!isUsed(entry, evaluators))
          problems[section === 'palette' && typeof value === 'string' ? 'error' : 'warning'](
            'invalid-colour',
            `${quote(shown)} is not a colour, and nothing uses ${quote(idOf(entry))}.${colourAdvice(shown)}`,
            node,
          );
      }
}

/** A name that stands in one mode alone, and that nothing uses, is most likely misspelt. */
function reportIdleOverrides(
  document: ThemeDocument,
  evaluators: Evaluator[],
  problems: Problems,
): void {
  for (const section of NAMED) {
    const suggest = createSuggester(() => document[section].keys());
    for (const [mode, layers] of document.modes)
      for (const [name, entry] of layers[section]) {
        if (evaluators.every(({ scope }) => scope[section].has(name)) || isUsed(entry, evaluators))
          continue;
        const advice = suggest(name) || ' Give it a value outside "modes" too.';
        problems.warning(
          'unknown-override',
          `${quote(idOf(entry))} overrides nothing in "${mode}".${advice}`,
          entry.node,
        );
      }
  }
}

/** Reports values that would otherwise be lost in silence. Everything must be evaluated first. */
export function reportStrays(
  document: ThemeDocument,
  evaluators: Evaluator[],
  problems: Problems,
): void {
  reportUnusedText(evaluators, problems);
  reportIdleOverrides(document, evaluators, problems);
}
