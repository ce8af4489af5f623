import { schemeNamed } from '@huewright/tokens';
import { textOf, type ThemeDocument } from '../document/document';
import { mainMode, typeOf } from '../document/modes';
import type { Evaluator } from '../expression/evaluator';
import type { Problems } from '../problems';
import { toJson } from '../syntax/node';
import { evaluateRule, evaluateStyles, type Settings, type TokenColourRule } from './rules';

/** The contents of a `.color-theme.json`. */
export interface VsCodeTheme {
  $schema?: string;
  name: string;
  type?: string;
  colors: Record<string, string>;
  tokenColors: TokenColourRule[];
  semanticTokenColors: Record<string, string | Settings>;
  /** Whatever `config.custom` holds. */
  [custom: string]: unknown;
}

export function evaluateEditorTheme(
  document: ThemeDocument,
  name: string,
  evaluator: Evaluator,
  problems: Problems,
): VsCodeTheme {
  const { config } = document;
  const { mode, scope } = evaluator;
  const isMain = mode === mainMode(document);
  const $schema = textOf(config.get('$schema'));
  const ownType =
    typeOf(document) ?? (document.modes.size > 0 ? schemeNamed(mainMode(document)) : undefined);
  const type = isMain ? ownType : (schemeNamed(mode) ?? ownType);
  const custom = config.get('custom');

  return {
    ...($schema !== undefined && { $schema }),
    name: isMain ? name : `${name} (${mode})`,
    ...(type !== undefined && { type }),
    ...(custom && (toJson(custom) as object)),
    colors: Object.fromEntries(
      Array.from(scope.colors.values(), (entry) => [entry.name, evaluator.colourOf(entry, true)!]),
    ),
    tokenColors: document.rules.map((rule) => evaluateRule(rule, evaluator, problems)),
    semanticTokenColors: evaluateStyles(document, evaluator, problems),
  };
}
