// What becomes of the named values: each colour a token, and the strays a diagnostic.
import { createSuggester } from '@huewright/diagnostics';
import type { Layer, Token, TokenValue } from '@huewright/tokens';
import { idOf, SECTIONS, type Entry, type Section } from '../document/document';
import type { Evaluator } from '../expression/evaluator';
import { colourAdvice, isColour } from '../expression/value';
import { quote } from '../problems';

const LAYERS: Record<Section, Layer> = { palette: 'raw', vars: 'semantic', colors: 'component' };

/** A token's values, leaving out each mode that has what the first has. Nothing where it is no colour. */
export function valuesOf(
  evaluators: Evaluator[],
  entryIn: (evaluator: Evaluator) => Entry | undefined,
): Token['values'] | undefined {
  let values: Token['values'] | undefined;
  let first: TokenValue | undefined;
  for (const evaluator of evaluators) {
    const entry = entryIn(evaluator);
    const colour = entry && evaluator.cssOf(entry);
    if (!entry || !colour) continue;
    const target = evaluator.aliasOf(entry);
    const value: TokenValue = target?.section ? { colour, alias: idOf(target) } : { colour };
    if (first?.colour === colour && first.alias === value.alias) continue;
    first ??= value;
    values = values ? { ...values, [evaluator.mode]: value } : { [evaluator.mode]: value };
  }
  return values;
}

/** A token for each named colour, in source order. */
export function createTokens(evaluators: Evaluator[]): Token[] {
  const tokens: Token[] = [];
  for (const section of SECTIONS)
    evaluators.forEach(({ scope }, i) => {
      const earlier = evaluators.slice(0, i);
      scope[section].forEach((entry, name) => {
        if (i > 0 && earlier.some(({ scope }) => scope[section].has(name))) return;
        const values = valuesOf(evaluators, ({ scope }) => scope[section].get(name));
        if (values)
          tokens.push({ id: idOf(entry), path: name.split('.'), layer: LAYERS[section], values });
      });
    });
  return tokens;
}

const NAMED = ['palette', 'vars'] as const;

/** Says whether a reference in any mode points at an entry's name. */
export function isUsed({ section, name }: Entry, evaluators: Evaluator[]): boolean {
  return evaluators.some(({ scope, used }) => used.has(scope[section!].get(name)!));
}

/** Text and numbers reach no output unless something uses them, and may be a colour gone wrong. */
export function reportUnusedText(evaluators: Evaluator[]): void {
  const { problems } = evaluators[0]!;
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
export function reportIdleOverrides(evaluators: Evaluator[]): void {
  const { document, problems } = evaluators[0]!;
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
