import { blackOrWhite } from '@huewright/colour';
import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { COLOUR_KEYWORDS, COLOUR_SETTINGS, SEMANTIC_SETTINGS } from '../editor-terms';
import { asColour } from '../expression/value';
import { stemOf, toSource, type ThemeInput, type ThemeOptions } from '../input';
import { createProblems, quote, type Problems } from '../problems';
import { filledPairs, textOf, type Mapping, type Node, type Pair } from '../syntax/node';
import { pairsAsWritten } from '../syntax/shape';
import { fieldsToTree, toTree, treeOf, writeYaml, type Tree } from '../write/yaml';
import { nameRepeatedColours } from './name-colours';
import { asStyle, readVsCodeTheme, type Included } from './read-vscode';

export interface ImportedTheme {
  /** The theme file. It is missing where there are errors. */
  yaml?: string;
  /** A name for it: the input's, as `.yaml`. */
  fileName: string;
  diagnostics: Diagnostic[];
}

const CONFIG_KEYS = ['$schema', 'name', 'type'];
const ENDS_IN_SETTING = /.\.(?:foreground|background|fontStyle)$/s;

/** The `theme` section, and a `palette` of the colours that repeat in it. */
function convert(
  { colors, rules, semantic }: Included,
  problems: Problems,
): { palette: Tree; theme: Tree } {
  const slots: { tree: Tree; key: string; hex: string }[] = [];
  const leaveOut = (node: Node, reason: string): void =>
    problems.warning(
      'left-out',
      `${node.kind === 'scalar' ? quote(node.text) : 'This'} ${reason}, and is left out.`,
      node,
    );

  function setColour(tree: Tree, key: string, node: Node): void {
    const text = textOf(node)?.trim() ?? '';
    const hex = asColour(text);
    if (!hex && !COLOUR_KEYWORDS.includes(text)) return leaveOut(node, 'is not a colour');
    if (hex && !text.startsWith('#'))
      problems.warning(
        'not-hex',
        `VS Code takes only hex, so ${quote(text)} had no effect there. It is now ${hex}.`,
        node,
      );
    tree.set(key, text);
    if (hex) slots.push({ tree, key, hex });
  }

  function convertSettings(settings: Mapping, known?: string[]): Tree {
    const tree: Tree = new Map();
    for (const { key, value } of filledPairs(settings))
      if (COLOUR_SETTINGS.includes(key)) setColour(tree, key, value);
      else if (known && !known.includes(key))
        leaveOut(value, `is the value of the unknown setting ${quote(key)}`);
      else tree.set(key, toTree(value));
    return tree;
  }

  function convertRule(rule: Node): Tree[] {
    if (rule.kind !== 'map') {
      leaveOut(rule, 'is not a rule');
      return [];
    }
    const convertField = ({ key, value }: Pair): [string, unknown] => [
      key,
      key === 'settings' && value.kind === 'map' ? convertSettings(value) : toTree(value),
    ];
    return [new Map(pairsAsWritten(rule, 'A rule', problems).map(convertField))];
  }

  const workbench: Tree = new Map();
  for (const [key, node] of colors) setColour(workbench, key, node);
  const tokenColors = rules.flatMap(convertRule);
  const styles: Tree = new Map();
  for (const [selector, node] of semantic)
    if (node.kind !== 'map' && !ENDS_IN_SETTING.test(selector)) setColour(styles, selector, node);
    else styles.set(selector, convertSettings(asStyle(node), SEMANTIC_SETTINGS));

  const { palette, spell } = nameRepeatedColours(slots.map(({ hex }) => hex));
  for (const { tree, key, hex } of slots) tree.set(key, spell(hex));
  return {
    palette,
    theme: treeOf({ colors: workbench, tokenColors, semanticTokenColors: styles }),
  };
}

/** An extension names a theme's type in its manifest, so many theme files have none. */
function typeOfBackground({ colors }: Included): string | undefined {
  const background = asColour(textOf(colors.get('editor.background'))?.trim() ?? '');
  if (!background) return;
  return blackOrWhite(background.slice(0, 7)) === '#ffffff' ? 'dark' : 'light';
}

/**
 * Turns a VS Code theme, or a TextMate `.tmTheme`, into a theme file that builds to the same colours
 * and rules.
 *
 * @example
 * import { importVsCodeTheme } from 'huewright/theme';
 *
 * const text = '{ "colors": { "editor.background": "#101820" } }';
 * importVsCodeTheme({ path: 'night.json', text }).yaml;
 * // config:
 * //   name: night
 * //   type: dark
 * //
 * // theme:
 * //   colors:
 * //     editor.background: "#101820"
 */
export function importVsCodeTheme(input: ThemeInput, { load }: ThemeOptions = {}): ImportedTheme {
  const problems = createProblems();
  const source = toSource(input, 'theme.json');
  const included = readVsCodeTheme(source, load, problems);
  const { palette, theme } = convert(included, problems);
  if (theme.size === 0 && !hasErrors(problems.list())) {
    const message =
      'This is no VS Code theme: it has no "colors", "tokenColors" or "semanticTokenColors".';
    problems.error('empty-theme', message, { source, offset: 0 });
  }

  const stem = stemOf(source);
  const result = { fileName: `${stem}.yaml`, diagnostics: problems.list() };
  if (hasErrors(result.diagnostics)) return result;
  const { others } = included;
  const config = treeOf({
    $schema: textOf(others.get('$schema')),
    name: textOf(others.get('name')) ?? stem,
    type: textOf(others.get('type'))?.trim() ?? typeOfBackground(included),
    custom: fieldsToTree(new Map([...others].filter(([key]) => !CONFIG_KEYS.includes(key)))),
  });
  return { yaml: writeYaml(treeOf({ config, palette, theme })), ...result };
}
