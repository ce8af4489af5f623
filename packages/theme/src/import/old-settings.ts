// Before `colors`, a theme set the editor's colours in a rule with no scope, as TextMate does.
// The table holds what VS Code makes of each such setting (its `themeCompatibility.ts`).
import { BASIC_SETTINGS } from '../editor-terms';
import { quote, type Problems } from '../problems';
import type { Node, Pair } from '../syntax/node';

const EDITOR_COLOURS = new Map([
  ['background', ['editor.background']],
  ['foreground', ['editor.foreground']],
  ['caret', ['editorCursor.foreground']],
  ['invisibles', ['editorWhitespace.foreground']],
  ['selection', ['editor.selectionBackground']],
  ['inactiveSelection', ['editor.inactiveSelectionBackground']],
  ['selectionHighlightColor', ['editor.selectionHighlightBackground']],
  ['lineHighlight', ['editor.lineHighlightBackground']],
  ['rangeHighlight', ['editor.rangeHighlightBackground']],
  ['hoverHighlight', ['editor.hoverHighlightBackground']],
  ['wordHighlight', ['editor.wordHighlightBackground']],
  ['wordHighlightStrong', ['editor.wordHighlightStrongBackground']],
  ['currentFindMatchHighlight', ['editor.findMatchBackground']],
  [
    'findMatchHighlight',
    ['editor.findMatchHighlightBackground', 'peekViewResult.matchHighlightBackground'],
  ],
  ['findRangeHighlight', ['editor.findRangeHighlightBackground']],
  ['referenceHighlight', ['peekViewEditor.matchHighlightBackground']],
  ['guide', ['editorIndentGuide.background1']],
  ['activeGuide', ['editorIndentGuide.activeBackground1']],
]);
const ANSI = /^ansi(?:Bright)?(?:Black|Red|Green|Yellow|Blue|Magenta|Cyan|White)$/;

const coloursSetBy = (setting: string): string[] =>
  ANSI.test(setting) ? [`terminal.${setting}`] : (EDITOR_COLOURS.get(setting) ?? []);

function hasScope(pairs: Pair[]): boolean {
  const scope = pairs.find(({ key }) => key === 'scope')?.value;
  return scope !== undefined && (scope.kind !== 'scalar' || Boolean(scope.value));
}

/** Moves the editor's colours from a rule with no scope into `colors`, and gives what is left of it. */
export function takeEditorColours(rule: Node, colors: Map<string, Node>, problems: Problems): Node {
  if (rule.kind !== 'map' || hasScope(rule.pairs)) return rule;

  const unused: Pair[] = [];
  function stays(setting: Pair): boolean {
    const { key, value } = setting;
    const names = coloursSetBy(key);
    for (const name of names) colors.set(name, value);
    if (BASIC_SETTINGS.includes(key)) return true;
    if (names.length === 0) unused.push(setting);
    return false;
  }

  const pairs = rule.pairs.map((pair) => {
    const { key, value } = pair;
    if (key !== 'settings' || value.kind !== 'map') return pair;
    return { ...pair, value: { ...value, pairs: value.pairs.filter(stays) } };
  });
  if (unused[0]) {
    const names = unused.map(({ key }) => quote(key)).join(', ');
    problems.warning(
      'left-out',
      `These are left out, as VS Code ignores them: ${names}.`,
      unused[0],
    );
  }
  return { ...rule, pairs };
}
