import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coloursOf, readFiles } from '../read-files';

describe('tokens in YAML', () => {
  test('are read in order, with anchors and with aliases that have no quotes', async () => {
    const { set, problems } = await readFiles({
      'a.yml':
        'blue:\n  $type: color\n  900: &deep { $value: "#001" }\n  100: *deep\n  link:\n    $value: {blue.900}\n',
    });
    expect(problems).toEqual([]);
    expect(set.tokens.map(({ id }) => id)).toEqual(['blue.900', 'blue.100', 'blue.link']);
    expect(set.tokens[2].values.light).toEqual({ colour: '#000011', alias: 'blue.900' });
  });

  test.each([
    ['a:\n  $type: color\n  $value: #0055cc\n', /^a.yaml:3:11 unquoted-hex/],
    ['a:\n  $type: color\n  $value: "{b}"\n', /^a.yaml:3:1\d unknown-reference/],
    ['a:\n  $value: [\n', /^a.yaml:\d+:\d+ invalid-yaml/],
    [
      'props:\n  a:\n    type: color\n    value: "{!B}"\n',
      /^a.yaml:4:\d+ unknown-reference .*Theo/,
    ],
  ])('have the one fault of %j shown at its place', async (text, problem) => {
    expect((await readFiles({ 'a.yaml': text })).problems).toEqual([
      expect.stringMatching(problem),
    ]);
  });

  test('may have spaces in an alias, and groups that are named like sections of a theme', async () => {
    const { set } = await readFiles({
      'a.yaml':
        'palette:\n  red: { value: "#f00", type: color }\ntheme:\n  link:\n    value: { palette.red }\n',
    });
    expect(coloursOf(set)).toEqual({ 'palette.red': '#ff0000', 'theme.link': '#ff0000' });
  });

  test('may be the sets of a Tokens Studio folder', async () => {
    const files = {
      'tokens/day.yaml': 'ink: { value: "#111", type: color }\n',
      'tokens/$themes.json': [{ name: 'Light', selectedTokenSets: { day: 'enabled' } }],
    };
    const { set } = await readFiles(files, { input: 'tokens' });
    expect(coloursOf(set)).toEqual({ ink: '#111111' });
  });

  test('mix with JSON in a folder and in a resolver', async () => {
    const files = {
      'tokens/a.yaml': 'ink:\n  value: "#111"\n',
      'tokens/b.json': { link: { value: '{ink.value}' } },
      'a.resolver.json': {
        version: '2025.10',
        sets: { all: { sources: [{ $ref: 'tokens/a.yaml' }, { $ref: 'tokens/b.json' }] } },
        resolutionOrder: [{ $ref: '#/sets/all' }],
      },
    };
    for (const input of ['a.resolver.json', 'tokens']) {
      const { set } = await readFiles(files, { input });
      expect(coloursOf(set)).toEqual({ ink: '#111111', link: '#111111' });
    }
  });

  test.each([
    ['a.yaml', 'palette:\n  red:\n    value: "#f00"\n'],
    ['a.yaml', '# $value: none\nvars:\n  red:\n    value: "#f00"\nnotes: mine\n'],
    ['a.tokens.yaml', 'vars:\n  red-value: "#f00"\n'],
  ])('leave the theme %s, %j, a theme', async (name, text) => {
    const { set } = await readFiles({ [name]: text });
    expect(set.tokens.map(({ path }) => path.join('-'))).toEqual(['red-value']);
  });
});

describe('the dialect', () => {
  const MARKS = [
    '"$type": "color"',
    '$value: 1',
    'resolutionOrder: []',
    '$themes:',
    '{base.ink}',
    '{ink}',
  ];

  test('does not depend on what a description or a comment says', async () => {
    const words = fc.array(fc.constantFrom(...MARKS), { minLength: 1 }).map((all) => all.join(' '));
    const property = fc.asyncProperty(words, async (comment) => {
      const tokens = { base: { ink: { value: '#112233', comment } } };
      const text = `// ${comment}\n${JSON.stringify(tokens)}`;
      const { set } = await readFiles({ 'tokens/a.json': text }, { input: 'tokens' });
      const alone = await readFiles({ 'a.json': text });
      for (const one of [set, alone.set]) expect(coloursOf(one)).toEqual({ 'base.ink': '#112233' });
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('is found under keys that are written with escapes', async () => {
    const text = '{ "a": { "\\u0024type": "color", "\\u0024v\\u0061lue": "#123" } }';
    expect(coloursOf((await readFiles({ 'a.json': text })).set)).toEqual({ a: '#112233' });
  });
});
