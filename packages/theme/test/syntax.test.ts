import fc from 'fast-check';
import JSON5 from 'json5';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { compileTheme, lintTheme } from '../src/index';
import { coloursOf, diagnosticsOf, editorThemeOf, places } from './support';

describe('an unquoted hex colour is an error that says to quote it', () => {
  test.each([
    ['palette:\n  a: #0a52bf\nvars:\n  b: $$a', ['2:6'], '"#0a52bf"'],
    ['palette:\n  "a": #FFF # white', ['2:8'], '"#FFF"'],
    ['palette:\n  a: #1a1a1a nearly black', ['2:6'], '"#1a1a1a"'],
    ['vars:\n  a:\n    - #111\n    - red # a-b\n    -\n    - #2222', ['3:7', '6:7'], '"#111"'],
    ['vars:\n  a: mix(red, #fff, 10) # pale', ['2:15'], '"mix(red, #fff, 10)"'],
    ['vars:\n  a: [#fff, #000]\n', ['2:7'], '"#fff"'],
    ['vars: { a: #fff }\npalette: {}', ['1:12'], '"#fff"'],
  ])('%j', (text, where, advice) => {
    const diagnostics = diagnosticsOf(text);
    expect(places(diagnostics)).toEqual(where.map((place) => `${place} unquoted-hex`));
    expect(diagnostics[0].message).toContain(`Quote the value: ${advice}`);
  });
});

test('a key left empty on purpose is skipped, with or without a comment', () => {
  const text =
    'vars:\n  a:\n  b: # later\n  c: #add this later\n  d: ~\n  e: #face\n    f: red #ff0000';
  expect(diagnosticsOf(text)).toEqual([]);
  expect(coloursOf(text)).toEqual({ 'vars.e.f': '#ff0000' });
});

test('anchors and merge keys work, and a key of the map itself wins', () => {
  const text =
    'x-base: &base { a: red, b: blue }\nvars:\n  one: *base\n  two: { b: lime, <<: *base }';
  expect(coloursOf(text)).toEqual({
    'vars.one.a': '#ff0000',
    'vars.one.b': '#0000ff',
    'vars.two.a': '#ff0000',
    'vars.two.b': '#00ff00',
  });
});

test('numbered keys keep their order, in YAML and JSON5', () => {
  for (const name of ['a.yaml', 'a.json5'])
    expect(
      Object.keys(coloursOf({ [name]: '{ palette: { "900": "red", "50": "blue" } }' })),
    ).toEqual(['palette.900', 'palette.50']);
});

test('JSON5 has comments, bare keys and trailing commas, and its errors have places', () => {
  expect(coloursOf({ 'a.JSON5': "// a\n{ vars: { a: '#f00', }, }" })).toEqual({
    'vars.a': '#ff0000',
  });
  expect(places(diagnosticsOf({ 'a.json5': '{ vars: {\r\n  a: "tint($b)" } }' }))).toEqual([
    '2:12 unknown-reference',
  ]);
  expect(places(diagnosticsOf({ 'a.json5': '{ vars: {\n  a: "red" b' }))).toEqual([
    '2:12 invalid-json',
  ]);
});

test.each([
  ['vars:\n  a: red\n b: blue', '3:2 invalid-yaml'],
  ['vars:\n  a: red\n  a: blue', '3:3 duplicate-key'],
  ['vars:\n  a.b: red\n  a: { b: blue }', '3:11 duplicate-key'],
  ['vars: { a: *b }', '1:12 invalid-yaml'],
  ['vars: &a { a: *a }', '1:15 invalid-yaml'],
  ['vars: { a: red }\n---\nvars: { b: red }', '3:1 invalid-yaml'],
  ['- red', '1:1 wrong-shape'],
  ['# nothing yet', '1:1 empty-theme'],
])('%j is reported as %s', (text, place) => {
  expect(places(diagnosticsOf(text))[0]).toBe(place);
});

test('a no-break space that breaks the syntax is named', () => {
  expect(diagnosticsOf('vars:\n  a: red\n  b:\u00a0red\n  c: red')[0].message).toContain(
    'no-break space',
  );
});

test('data is read as the yaml and json5 packages write it', () => {
  // json5 writes letters past U+FFFF as bare keys, which its own grammar forbids.
  const stringUnit = fc
    .oneof(fc.nat(0x7f), fc.nat(0xd7ff))
    .map((code) => String.fromCharCode(code));
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3, stringUnit }), (data) => {
      const value = JSON.parse(JSON.stringify(data));
      const theme = { config: { custom: { value } }, theme: {} };
      expect(editorThemeOf({ 'a.yaml': YAML.stringify(theme) }).value).toEqual(value);
      expect(editorThemeOf({ 'a.json5': JSON5.stringify(theme) }).value).toEqual(value);
    }),
  );
});

test('a document of any shape gives a set or an error, and nothing throws', () => {
  // prettier-ignore
  const key = fc.constantFrom(
    'config', 'import', 'custom', 'name', 'type', 'palette', 'vars', 'modes', 'dark', 'charts', 'colours', 'tags',
    'pairs', 'ratio', 'foreground', 'background', 'theme', 'theme.colors', 'theme.tokenColors', 'scope', 'settings',
    'theme.semanticTokenColors', 'fontStyle', 'bold', 'a', 'vars.a', 'charts.a', '', '__proto__', 'toString',
  );
  const { map } = fc.letrec((tie) => ({
    map: fc.array(fc.tuple(key, tie('node')), { maxLength: 5 }).map(Object.fromEntries),
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('red', '$a', '$$a', '^', 'categorical', '', 1, true, null),
      tie('map'),
      fc.array(tie('node'), { maxLength: 2 }),
    ),
  }));
  fc.assert(
    fc.property(map, (document) => {
      const text = JSON.stringify(document);
      const { set, diagnostics } = compileTheme(text);
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!set);
      expect(lintTheme(text).diagnostics).toEqual(expect.arrayContaining(diagnostics));
    }),
    { numRuns: 1500 },
  );
});

test('a no-break space that turns a map or a list into text is named', () => {
  for (const text of ['vars:\n  a:\u00a0red', 'vars.a: red\npairs:\n  -\u00a0a'])
    expect(diagnosticsOf(text)[0].message).toContain('no-break space');
});

test('a file of another format is said to be no theme, whether given or imported', () => {
  const toml = { 'a.TOML': '[palette]\nname = "A"' };
  for (const files of [toml, { 'main.yaml': 'config.import: [a.TOML]', ...toml }])
    expect(diagnosticsOf(files)).toMatchObject([{ code: 'not-a-theme', file: 'a.TOML' }]);
});

test('DTCG tokens in YAML are told what to become', () => {
  expect(diagnosticsOf('red:\n  $value: "#f00"').at(-1).message).toContain('.tokens.json');
});
