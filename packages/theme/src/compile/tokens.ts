import type { Layer, Token, TokenValue } from '@huewright/tokens';
import { idOf, SECTIONS, type Entry, type Section } from '../document/document';
import type { Evaluator } from '../expression/evaluator';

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
