import type { Fields, ThemeDocument } from '../document/document';
import { hasShape } from '../document/shape';
import { COLOUR_SETTINGS } from '../editor-terms';
import type { Evaluator } from '../expression/evaluator';
import type { Problems } from '../problems';
import { isEmpty, type Node } from '../syntax/node';
import { evaluateText } from './text';

export type Settings = Record<string, unknown>;

/** An item of VS Code's `tokenColors`. */
export interface TokenColourRule {
  name?: string;
  scope?: string;
  settings?: Settings;
}

export function settingsOf({ fields }: Fields): Map<string, Node> | undefined {
  const node = fields.get('settings');
  if (node?.kind !== 'map') return;
  return new Map(
    node.pairs.filter(({ value }) => !isEmpty(value)).map(({ key, value }) => [key, value]),
  );
}

export function evaluateSettings(
  settings: Map<string, Node>,
  evaluator: Evaluator,
  problems: Problems,
): Settings {
  const evaluate = (name: string, node: Node): unknown => {
    if (!COLOUR_SETTINGS.includes(name))
      return evaluateText(node, evaluator, { report: problems.error, isSetting: true });
    return hasShape(node, 'scalar', `"${name}"`, problems)
      ? evaluator.colourOf({ name, node }, true)
      : undefined;
  };
  return Object.fromEntries([...settings].map(([name, node]) => [name, evaluate(name, node)]));
}

function evaluateScope(node: Node, evaluator: Evaluator, problems: Problems): unknown {
  const scopes = (node.kind === 'list' ? node.items : [node])
    .filter((item) => hasShape(item, 'scalar', 'A scope', problems))
    .map((item) => evaluateText(item, evaluator, { report: problems.warning }));
  // An empty list matches nothing, where empty text would match everything.
  return scopes.length > 0 ? scopes.join(', ') : [];
}

export function evaluateRule(
  rule: Fields,
  evaluator: Evaluator,
  problems: Problems,
): TokenColourRule {
  const settings = settingsOf(rule);
  const evaluate = (key: string, node: Node): unknown => {
    if (key === 'scope') return evaluateScope(node, evaluator, problems);
    return key === 'settings' && settings
      ? evaluateSettings(settings, evaluator, problems)
      : evaluateText(node, evaluator);
  };
  return Object.fromEntries([...rule.fields].map(([key, node]) => [key, evaluate(key, node)]));
}

export function evaluateStyles(
  { semantic }: ThemeDocument,
  evaluator: Evaluator,
  problems: Problems,
): Record<string, string | Settings> {
  return Object.fromEntries(
    [...semantic].map(([selector, { fields, short }]) => {
      const settings = evaluateSettings(fields, evaluator, problems);
      return [selector, short ? (settings.foreground as string) : settings];
    }),
  );
}
