import fc from 'fast-check';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { importVsCodeTheme } from '../src/index';
import { editorThemeOf, open, places } from './support';

const run = (files) => importVsCodeTheme(...open(files));

test('names the colours that repeat, and leaves the others in place', () => {
  const { yaml, fileName } = run({
    'sea-color-theme.json': `// A theme
      { "type": "dark", "semanticHighlighting": true,
        "colors": { "a": "#0A52BF", "b": "#0a52bf80", "c": "#fff", "d": "#123456", },
        "tokenColors": [{ "scope": ["x"], "settings": { "foreground": "#FFFFFF" } }], }`,
  });
  expect(fileName).toBe('sea.yaml');
  expect(YAML.parse(yaml)).toEqual({
    config: { name: 'sea', type: 'dark', custom: { semanticHighlighting: true } },
    palette: { 'blue-47': '#0a52bf', white: '#ffffff' },
    theme: {
      colors: { a: '$$blue-47', b: 'alpha($$blue-47, 0.5)', c: '$$white', d: '#123456' },
      tokenColors: [{ scope: ['x'], settings: { foreground: '$$white' } }],
    },
  });
});

test('follows include and a file of rules, with the including file last', () => {
  const { yaml } = run({
    'a/top.json': {
      colors: { x: '#222222' },
      include: './base.json',
      tokenColors: '../rules.json',
      semanticTokenColors: { type: { bold: true } },
    },
    'a/base.json': {
      name: 'Base',
      colors: { x: '#111111', y: '#333333' },
      settings: [{ scope: 'base' }],
      semanticTokenColors: { type: '#444444' },
    },
    'rules.json': [{ scope: 'top' }],
  });
  expect(editorThemeOf(yaml)).toMatchObject({
    colors: { x: '#222222', y: '#333333' },
    tokenColors: [{ scope: 'base' }, { scope: 'top' }],
    semanticTokenColors: { type: { foreground: '#444444', bold: true } },
  });
});

test('says what it leaves out or changes', () => {
  const { yaml, diagnostics } = run(
    '{ "colors": {\n"a": "#12345",\n"b": "white",\n"c": null,\n"d": "default" } }',
  );
  expect(places(diagnostics)).toEqual(['2:7 left-out', '3:7 not-hex']);
  expect(editorThemeOf(yaml).colors).toEqual({ b: '#ffffff', d: 'default' });
});

test.each([
  [
    { 'a.json': { include: 'b.json' }, 'b.json': { include: 'a.json' } },
    'a.json -> b.json -> a.json',
  ],
  [{ 'a.json': { include: 'b.json' } }, 'Cannot import "b.json"'],
  [{ 'a.json': { tokenColors: 'b.tmTheme' } }, 'There is no such file'],
  [{ 'package.json': { name: 'a' } }, 'no VS Code theme'],
  [{ 'a.json': '{ "colors": ' }, 'found the end of the file'],
])('%j is refused', (files, message) => {
  const { yaml, diagnostics } = run(files);
  expect(yaml).toBeUndefined();
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining(message) },
  ]);
});

test('building an imported theme gives the same colours and rules back', () => {
  const byte = fc.integer({ min: 0, max: 255 }).map((n) => n.toString(16).padStart(2, '0'));
  const solid = fc.oneof(
    fc.constantFrom('0a52bf', '0a52be', '000000', 'ffffff'),
    fc.tuple(byte, byte, byte).map((bytes) => bytes.join('')),
  );
  const colour = fc
    .tuple(solid, fc.oneof(fc.constantFrom('', '', '00', 'ff'), byte))
    .map(([rgb, alpha]) => `#${rgb}${alpha}`);
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('red', '$$black', '$foreground', 'tint(x)', '#fff', 'null', '1.10', 'a: b'),
  );
  const key = fc.oneof(
    text,
    fc.constantFrom('foreground', 'editor', 'editor.background', '__proto__', '<<'),
  );
  const fontStyle = fc.constantFrom('', 'bold italic');
  const optional = (fields) => fc.record(fields, { requiredKeys: [] });
  const theme = fc.record({
    name: fc.string(),
    type: fc.constantFrom('dark', 'light', 'hc'),
    colors: fc.dictionary(key, colour, { minKeys: 1 }),
    tokenColors: fc.array(
      optional({
        name: text,
        scope: text,
        settings: optional({ foreground: colour, background: colour, fontStyle }),
      }),
    ),
    semanticTokenColors: fc.dictionary(
      fc.constantFrom('type', 'type.static', '*.bold', 'a:b', 'foreground'),
      fc.oneof(colour, optional({ foreground: colour, fontStyle, bold: fc.boolean() })),
    ),
  });
  fc.assert(
    fc.property(theme, (original) => {
      const json = JSON.stringify(original);
      expect(editorThemeOf(importVsCodeTheme(json).yaml)).toEqual(JSON.parse(json));
    }),
  );
});

test.each(['{ name = "Sea"; settings = (); }', 'bplist00'])(
  'an included TextMate theme that is not XML keeps its released code: %s',
  (text) => {
    const { diagnostics } = run({
      'top.json': { tokenColors: 'old.tmTheme' },
      'old.tmTheme': text,
    });
    expect(diagnostics[0]).toMatchObject({
      code: 'unsupported-include',
      message: expect.stringContaining('xml1'),
    });
  },
);
