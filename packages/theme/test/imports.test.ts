import { darken, shade, tint } from '@huewright/colour';
import { expect, test } from 'vitest';
import { coloursOf, diagnosticsOf, editorThemeOf } from './support';

const rule = (scope) => ({ scope, settings: {} });

test('imports merge in order with the importing file last: maps deeply, rules by appending', () => {
  const theme = editorThemeOf({
    'main.yaml': {
      config: { import: ['a.yaml', 'b.json5'], custom: { x: { b: 2 } } },
      theme: { colors: { 'e.c': 'lime', 'e.a': null }, tokenColors: [rule('main')] },
    },
    'a.yaml': {
      config: { name: 'A', custom: { x: { a: 1 } } },
      theme: {
        colors: { e: { a: 'red', b: 'red', c: 'red' } },
        tokenColors: [rule('a')],
        semanticTokenColors: { type: { bold: true } },
      },
    },
    'b.json5': {
      theme: {
        colors: { 'e.b': 'blue' },
        tokenColors: [rule('b')],
        semanticTokenColors: { type: { italic: true } },
      },
    },
  });
  expect(theme).toEqual({
    name: 'A',
    x: { a: 1, b: 2 },
    colors: { 'e.a': '#ff0000', 'e.b': '#0000ff', 'e.c': '#00ff00' },
    tokenColors: ['a', 'b', 'main'].map(rule),
    semanticTokenColors: { type: { bold: true, italic: true } },
  });
});

test('a later list replaces an earlier one', () => {
  expect(
    coloursOf({
      'main.yaml': 'config.import: a.yaml\nvars.l: [lime]',
      'a.yaml': 'vars.l: [red, blue]',
    }),
  ).toEqual({ 'vars.l.1': '#00ff00' });
});

test("paths are relative to the importing file, and use config values, the main file's first", () => {
  const files = {
    'main.yaml': 'config: { type: dark, import: [./parts/all.yaml] }',
    'parts/all.yaml': 'config: { type: light, tone: soft, import: ["$(type)-$tone.yaml"] }',
    'parts/dark-soft.yaml': 'vars.a: red',
  };
  expect(coloursOf(files)).toEqual({ 'vars.a': '#ff0000' });
});

test('^ stands for the earlier value, through any number of layers', () => {
  const files = {
    'main.yaml': 'config.import: [a.yaml, b.yaml, c.yaml]\npalette.x: darken(^{}, 5)',
    'a.yaml': 'palette: { x: $$base, base: teal }',
    'b.yaml': 'palette.x: tint(^)',
    'c.yaml': 'palette.x: shade(^(), 10)',
  };
  expect(coloursOf(files)['palette.x']).toBe(darken(shade(tint('teal'), 10), 5));
});

test('a file that two imports share is merged once, so the second does not undo the first', () => {
  const files = {
    'main.yaml': 'config.import: [a.yaml, b.yaml]',
    'a.yaml': 'config.import: [base.yaml]\ntheme.colors.x: blue',
    'b.yaml': 'config.import: [base.yaml]',
    'base.yaml': { theme: { colors: { x: 'red' }, tokenColors: [rule('a')] } },
  };
  expect(editorThemeOf(files)).toMatchObject({
    colors: { x: '#0000ff' },
    tokenColors: [rule('a')],
  });
});

test.each([
  [
    'a cycle shows its path',
    { 'p/a.yaml': 'config.import: b.yaml', 'p/b.yaml': 'config.import: a.yaml' },
    'p/b.yaml',
    'a.yaml -> b.yaml -> a.yaml',
  ],
  [
    'a missing file is blamed on the line that names it',
    { 'a.yaml': 'config.import: b.yaml\nvars.a: $b' },
    'a.yaml',
    'Cannot import "b.yaml"',
  ],
  [
    'a missing config value is named',
    { 'a.yaml': 'config: { type: dark, import: $(tpye).yaml }' },
    'a.yaml',
    'Did you mean "type"?',
  ],
  [
    'the old map shows the list form',
    { 'a.yaml': 'config.imports: { vars: { x: b.yaml } }' },
    'a.yaml',
    'import: ["b.yaml"]',
  ],
  [
    'a mistake is placed in the import that has it',
    { 'a.yaml': 'config.import: b.yaml', 'b.yaml': 'vars.a: $b' },
    'b.yaml',
    '"$b" is not defined',
  ],
  [
    'a ^ needs an earlier value',
    { 'a.yaml': 'palette.a: tint(^)' },
    'a.yaml',
    'No earlier import sets "palette.a"',
  ],
  ['text alone cannot import', 'config.import: b.yaml', 'theme.yaml', 'No `load` function'],
])('%s', (_, files, file, message) => {
  expect(diagnosticsOf(files)).toMatchObject([
    { severity: 'error', file, line: 1, message: expect.stringContaining(message) },
  ]);
});
