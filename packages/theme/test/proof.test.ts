import fc from 'fast-check';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { compileTheme, proofTheme } from '../src/index';
import { open, setOf } from './support';

test('merges the imports, fills in ^, and evaluates nothing', () => {
  const { yaml, document } = proofTheme(
    ...open({
      'sea.yaml':
        'config: { version: 1.10, import: [a.yaml] }\npalette.blue: mix(white, ^, 25)\nvars.std.fg: $missing',
      'a.yaml': 'palette.blue: "#4b8ebd"\nvars: { std: { bg: $$blue }, level: [red, tint(red)] }',
    }),
  );
  expect(document).toEqual({
    config: { name: 'sea', version: '1.10' },
    palette: { blue: 'mix(white, #4b8ebd, 25)' },
    vars: { std: { bg: '$$blue' }, level: ['red', 'tint(red)'], 'std.fg': '$missing' },
  });
  expect(YAML.parse(yaml)).toEqual(document);
});

test('a ^ with nothing before it is an error', () => {
  expect(proofTheme('palette.a: tint(^)')).toMatchObject({
    diagnostics: [{ code: 'no-prior-value', column: 17 }],
  });
});

test('a proof builds to the same set as the theme, in the same order', () => {
  const key = fc.constantFrom(
    'a',
    'b',
    'a.b',
    'b.a.a',
    '1',
    '2',
    'a.3',
    '100',
    'no',
    'x: y',
    '# é',
    '__proto__',
  );
  const tree = (value) =>
    fc.letrec((tie) => ({
      map: fc.array(fc.tuple(key, tie('node')), { maxLength: 4 }).map(Object.fromEntries),
      node: fc.oneof({ maxDepth: 3 }, value, value, tie('map'), fc.array(value, { maxLength: 3 })),
    })).map;
  const literal = fc.constantFrom(
    '#123',
    'red',
    'mix(#fff, #0a52bf80)',
    'oklch(0.7 0.1 200)',
    null,
  );
  const colour = fc.oneof(literal, fc.constantFrom('$$base', 'tint($($base), 20)'));
  const palette = fc.record(
    { base: fc.constantFrom('^', 'shade(^, 10)', 'mix(^(), ^{})', 'teal'), more: tree(colour) },
    { requiredKeys: [] },
  );
  const settings = fc.record(
    { foreground: colour, fontStyle: fc.constantFrom('', 'bold') },
    { requiredKeys: [] },
  );
  const part = fc.record(
    {
      config: fc.record(
        {
          name: fc.string(),
          custom: tree(
            fc.jsonValue({ maxDepth: 1 }).map((value) => JSON.parse(JSON.stringify(value))),
          ),
        },
        { requiredKeys: [] },
      ),
      palette,
      vars: tree(colour),
      'modes.dark': fc.record({ palette, vars: tree(colour) }),
      'charts.c': fc.constant({ type: 'sequential', colours: ['$$base', 'red'], tags: ['a'] }),
      pairs: fc.constant([{ foreground: '$$base', background: '$$base', ratio: 3 }]),
      background: colour,
      theme: fc.record({
        colors: tree(colour),
        tokenColors: fc.array(
          fc.record({ name: fc.string(), scope: fc.subarray(['a', 'b c']), settings }),
          { maxLength: 2 },
        ),
        semanticTokenColors: fc.dictionary(
          fc.constantFrom('type', '*.static', 'a:b'),
          fc.oneof(colour, settings),
        ),
      }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(part, part, part, (main, a, b) => {
      const files = {
        'main.yaml': { ...main, 'config.import': ['base.yaml', 'a.yaml', 'b.json5'] },
        'base.yaml': 'palette.base: "#4b8ebd"',
        'a.yaml': a,
        'b.json5': b,
      };
      const { yaml } = proofTheme(...open(files));
      expect(JSON.stringify(compileTheme(yaml).set)).toBe(JSON.stringify(setOf(files)));
      expect(proofTheme(yaml).yaml).toBe(yaml);
    }),
  );
});
