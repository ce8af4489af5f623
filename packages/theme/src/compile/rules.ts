import type { Fields, ThemeDocument } from '../document/document';
import { hasShape } from '../document/shape';
import { COLOUR_SETTINGS } from '../editor-terms';
import type { Evaluator } from '../expression/evaluator';
import { fillText, readReference, type Reference } from '../expression/references';
import { isColour, type Value } from '../expression/value';
import type { Problems } from '../problems';
import { isEmpty, placeIn, toJson, type Node } from '../syntax/node';

export type Settings = Record<string, unknown>;

/** An item of VS Code's `tokenColors`. */
export interface TokenColourRule {
  name?: string;
  scope?: string;
  settings?: Settings;
}

/** Text is left as it is, but for references to text, numbers and booleans. */
function evaluateText(node: Node, evaluator: Evaluator, report?: Problems['error']): unknown {
  if (node.kind !== 'scalar' || typeof node.value !== 'string') return toJson(node);
  const { scope, used } = evaluator;
  const valueOf = (name: string): Value | undefined => {
    const entry = scope.find(name);
    const value = entry && evaluator.valueOf(entry);
    if (
      !entry ||
      value === undefined ||
      isColour(value) ||
      entry.section === 'colors' ||
      !entry.section
    )
      return;
    used.add(entry);
    return value;
  };
  const onMissing = ({ name, start }: Reference): void => {
    if (!scope.find(name))
      report?.('unknown-reference', scope.explainMissing(name), placeIn(node, start));
  };
  const whole = readReference(node.text, 0);
  const value = whole?.end === node.text.length ? valueOf(whole.name) : undefined;
  return value ?? fillText(node.text, (name) => valueOf(name)?.toString(), onMissing);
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
    if (!COLOUR_SETTINGS.includes(name)) return evaluateText(node, evaluator, problems.error);
    return hasShape(node, 'scalar', `"${name}"`, problems)
      ? evaluator.colourOf({ name, node }, true)
      : undefined;
  };
  return Object.fromEntries([...settings].map(([name, node]) => [name, evaluate(name, node)]));
}

function evaluateScope(node: Node, evaluator: Evaluator, problems: Problems): unknown {
  const scopes = (node.kind === 'list' ? node.items : [node])
    .filter((item) => hasShape(item, 'scalar', 'A scope', problems))
    .map((item) => evaluateText(item, evaluator, problems.warning));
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
