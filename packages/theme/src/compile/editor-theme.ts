import { schemeNamed } from '@huewright/tokens';
import { mainMode, typeOf, type Fields, type Style } from '../document/document';
import { COLOUR_SETTINGS } from '../editor-terms';
import type { Evaluator } from '../expression/evaluator';
import { fillText, innerReferences, isBracketed, readReference } from '../expression/references';
import type { Reference } from '../expression/references';
import { isColour, type Value } from '../expression/value';
import { filledPairs, placeIn, textOf, toJson, type Node } from '../syntax/node';
import { hasShape } from '../syntax/shape';

export type Settings = Record<string, unknown>;

/** An item of VS Code's `tokenColors`. */
export interface TokenColourRule {
  name?: string;
  scope?: string;
  settings?: Settings;
}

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

export function settingsOf({ fields }: Fields): Map<string, Node> | undefined {
  const node = fields.get('settings');
  if (node?.kind === 'map') return new Map(filledPairs(node).map(({ key, value }) => [key, value]));
}

/**
 * Evaluates what is no colour: text with its references filled in. In a setting such as `fontStyle`
 * a `$` is never plain text, and a reference to nothing is an error. In a scope that is a warning.
 */
function evaluateText(node: Node, evaluator: Evaluator, role?: 'setting' | 'scope'): unknown {
  if (node.kind !== 'scalar' || typeof node.value !== 'string') return toJson(node);
  if (!node.text.includes('$')) return node.text;
  const { scope, used, problems } = evaluator;
  const report = role && problems[role === 'setting' ? 'error' : 'warning'];

  function valueOf(reference: Reference, text: string): Value | undefined {
    const name = evaluator.nameOf(reference);
    const entry = name === undefined ? undefined : scope.find(name);
    if (!entry) return;
    // A rule may well be called "PHP $name", so there a bare reference finds only text in `vars` or `palette`.
    const isMeant = role === 'setting' || isBracketed(text, reference);
    if (!isMeant && entry.section !== 'vars' && entry.section !== 'palette') return;
    const value = evaluator.valueOf(entry);
    if (!isMeant && isColour(value)) return;
    used.add(entry);
    return value;
  }

  const onMissing = (reference: Reference): void => {
    const missing = [...innerReferences(reference), reference].find(
      (each) => !evaluator.targetOf(each),
    );
    const name = missing && evaluator.nameOf(missing);
    if (missing && name !== undefined)
      report?.('unknown-reference', scope.explainMissing(name), placeIn(node, missing.start));
  };

  const { text } = node;
  const whole = readReference(text, 0);
  const value = whole?.end === text.length ? valueOf(whole, text) : undefined;
  return value ?? fillText(text, (reference) => valueOf(reference, text)?.toString(), onMissing);
}

export function evaluateSetting(name: string, node: Node, evaluator: Evaluator): unknown {
  if (!COLOUR_SETTINGS.includes(name)) return evaluateText(node, evaluator, 'setting');
  if (hasShape(node, 'scalar', `"${name}"`, evaluator.problems))
    return evaluator.colourOf({ name, node }, true);
}

const evaluateSettings = (settings: Map<string, Node>, evaluator: Evaluator): Settings =>
  Object.fromEntries(
    [...settings].map(([name, node]) => [name, evaluateSetting(name, node, evaluator)]),
  );

function evaluateScope(node: Node, evaluator: Evaluator): unknown {
  const scopes = (node.kind === 'list' ? node.items : [node])
    .filter((item) => hasShape(item, 'scalar', 'A scope', evaluator.problems))
    .map((item) => evaluateText(item, evaluator, 'scope'));
  // An empty list matches nothing, where empty text would match everything.
  return scopes.length > 0 ? scopes.join(', ') : [];
}

export function evaluateRule(rule: Fields, evaluator: Evaluator): TokenColourRule {
  const settings = settingsOf(rule);
  const evaluate = (key: string, node: Node): unknown => {
    if (key === 'scope') return evaluateScope(node, evaluator);
    if (key === 'settings' && settings) return evaluateSettings(settings, evaluator);
    return evaluateText(node, evaluator);
  };
  return Object.fromEntries([...rule.fields].map(([key, node]) => [key, evaluate(key, node)]));
}

function evaluateStyle({ fields, short }: Style, evaluator: Evaluator): string | Settings {
  const settings = evaluateSettings(fields, evaluator);
  return short ? (settings.foreground as string) : settings;
}

export function evaluateEditorTheme(name: string, evaluator: Evaluator): VsCodeTheme {
  const { document, mode, scope } = evaluator;
  const { config, rules, semantic } = document;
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
    tokenColors: rules.map((rule) => evaluateRule(rule, evaluator)),
    semanticTokenColors: Object.fromEntries(
      Array.from(semantic, ([selector, style]) => [selector, evaluateStyle(style, evaluator)]),
    ),
  };
}
