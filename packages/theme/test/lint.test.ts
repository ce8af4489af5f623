import { expect, test } from 'vitest';
import { lintTheme } from '../src/index';
import { open } from './support';

const lint = (text) =>
  lintTheme(text).diagnostics.map(({ severity, code, line }) => `${line} ${severity} ${code}`);
const rules = (...items) =>
  `theme.tokenColors:\n${items.map((item) => `  - { ${item} }`).join('\n')}`;
const styles = (...items) =>
  `config.custom.semanticHighlighting: true\ntheme.semanticTokenColors:\n  ${items.join('\n  ')}`;
const RED = 'settings.foreground: red';

test.each([
  ['an undefined variable', 'theme.colors.a: $b', '1 error unknown-reference'],
  [
    'an undefined font style',
    rules('scope: a, settings.fontStyle: $b'),
    '2 error unknown-reference',
  ],
  ['an unused var', 'vars.a: $b\nvars.b: red\ntheme: {}', '1 info unused-variable'],
  ['an unused palette entry', 'palette.a: red\nvars.b: red', '1 info unused-variable'],
  [
    'a duplicate scope',
    rules(`scope: "a, b  c", ${RED}`, `scope: [b c], ${RED}`),
    '3 warning duplicate-scope',
  ],
  ['a scope twice in one rule', rules(`scope: [a, a], ${RED}`), '2 info duplicate-scope'],
  ['missing settings', rules('scope: a'), '2 error missing-settings'],
  ['settings that are no map', rules('scope: a, settings: red'), '2 error missing-settings'],
  ['empty settings', rules('scope: a, settings: {}'), '2 info empty-settings'],
  ['an unknown setting', rules('scope: a, settings.font-style: bold'), '2 info unknown-setting'],
  ['a misspelt scope key', rules(`scopes: a, ${RED}`), '2 info unknown-setting'],
  ['a bad colour', rules('scope: a, settings.foreground: reddish'), '2 error invalid-colour'],
  [
    'a colour that VS Code ignores',
    rules('scope: a, settings.foreground: inherit'),
    '2 warning invalid-colour',
  ],
  [
    'a bad font style',
    rules('scope: a, settings.fontStyle: bold oblique'),
    '2 warning invalid-font-style',
  ],
  ['several global defaults', rules(RED, RED), '3 warning several-defaults'],
  ['a malformed selector', styles('variable..readonly: red'), '3 error invalid-selector'],
  [
    'a duplicate selector',
    styles('type.static.async: red', 'type.async.static: red'),
    '4 warning duplicate-selector',
  ],
  ['a misspelt modifier', styles('type.readOnly: red'), '3 info unknown-selector'],
  ['an unknown semantic setting', styles('type: { colour: red }'), '3 info unknown-setting'],
  ['an empty semantic style', styles('type: {}'), '3 info empty-settings'],
  [
    'conflicting styles',
    styles('type: { fontStyle: italic, bold: true }'),
    '3 warning conflicting-style',
  ],
  ['a flag that is no boolean', styles('type: { bold: yes }'), '3 warning invalid-font-style'],
  [
    'semantic colours that are switched off',
    'theme.semanticTokenColors.type: red',
    '1 error semantic-highlighting-off',
  ],
  ['a call with no effect', 'vars.a: lighten(black, 10)', '1 warning no-effect'],
  ['a colour that is clipped', 'vars.a: color(display-p3 1 0 0)', '1 info outside-srgb'],
  [
    'low contrast in the workbench',
    'theme.colors.tab:\n  activeForeground: "#777"\n  activeBackground: white',
    '2 warning low-contrast',
  ],
  [
    'low contrast in a rule',
    `${rules('scope: a, settings.foreground: "#333"')}\ntheme.colors.editor.background: black`,
    '2 warning low-contrast',
  ],
  [
    'low contrast in a pair, in one mode',
    'vars: { a: black, b: white }\npairs: [{ foreground: $a, background: $b }]\nmodes.dark.vars.b: navy',
    '2 warning low-contrast',
  ],
])('finds %s', (_, text, finding) => {
  expect(lint(text)).toEqual([finding]);
});

test.each([
  [
    'a broad scope before a narrower one',
    rules(`scope: keyword, ${RED}`, `scope: keyword.control, ${RED}`),
  ],
  ['an empty font style, which clears it', rules('scope: a, settings.fontStyle: ""')],
  ['vars that are the output of a file with no theme section', 'vars.a: red'],
  [
    'a var that only another mode uses',
    'vars.a: red\nmodes.dark.theme.colors.x: $a\ntheme.colors.x: blue',
  ],
  [
    'a call that has an effect in another mode',
    'vars: { a: black, b: "lighten($a, 10)" }\nmodes.dark.vars.a: gray',
  ],
  ['readable on a colour that passes', 'vars.a: readable(black, white)'],
  [
    'white on a faint white wash over a dark editor',
    'theme.colors: { editor.background: black, a: { foreground: white, background: "#fff1" } }',
  ],
])('passes %s', (_, text) => {
  expect(lint(text)).toEqual([]);
});

test('names both places of a duplicate across imports, and which settings the later wins', () => {
  const files = {
    'main.yaml': `config.import: a.yaml\n${rules(`scope: a, ${RED}`)}`,
    'a.yaml': rules(`name: First, scope: a, ${RED}, settings.fontStyle: bold`),
  };
  const [{ file, line, column, message }] = lintTheme(...open(files)).diagnostics;
  expect([file, line, column]).toEqual(['main.yaml', 3, 14]);
  expect(message).toContain('"First" (a.yaml:2:27). This later rule wins foreground.');
});

test('fails on errors, on warnings when strict, and never on notices', () => {
  const verdicts = (text) => [false, true].map((strict) => lintTheme(text, { strict }).ok);
  expect(verdicts('vars.a: $b')).toEqual([false, false]);
  expect(verdicts('vars.a: lighten(black, 1)')).toEqual([true, false]);
  expect(verdicts('vars.a: red\ntheme: {}')).toEqual([true, true]);
});
