import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coloursOf, readFiles } from './read-files';

const read = (tokens, others = {}) =>
  readFiles({
    'a.tokens.json': typeof tokens === 'string' ? tokens : { $type: 'color', ...tokens },
    ...others,
  });
const token = ($value, more = {}) => ({ $value, ...more });
const srgb = (components, more = {}) => ({ colorSpace: 'srgb', components, ...more });

async function colours(tokens, others?) {
  const { set, problems } = await read(tokens, others);
  expect(problems).toEqual([]);
  return coloursOf(set);
}

describe('DTCG colours', () => {
  it.each([
    [' #ABC ', '#aabbcc'],
    ['0A52BF80', '#0a52bf80'],
    ['rebeccapurple', 'rebeccapurple'],
    ['rgb(1 2 3 / 50%)', 'rgb(1 2 3 / 50%)'],
    [srgb([1, 0, 0.2], { alpha: 0.5 }), 'rgb(255 0 51 / 0.5)'],
    [srgb([0.067, 0, 0], { hex: '#110000' }), '#110000'],
    [srgb([Math.fround(17 / 255), 0, 0]), '#110000'],
    [srgb([0.5, 0, 0], { hex: '#800000' }), 'color(srgb 0.5 0 0)'],
    [{ colorSpace: 'hsl', components: ['none', 0, 40] }, 'hsl(none 0% 40%)'],
    [{ colorSpace: 'hwb', components: [30, 10, 40] }, 'hwb(30 10% 40%)'],
    ...['lab', 'lch', 'oklab', 'oklch'].map((colorSpace) => [
      { colorSpace, components: [0.5, 0.1, 0.2] },
      `${colorSpace}(0.5 0.1 0.2)`,
    ]),
    ...[
      'srgb-linear',
      'display-p3',
      'a98-rgb',
      'prophoto-rgb',
      'rec2020',
      'xyz-d65',
      'xyz-d50',
    ].map((colorSpace) => [
      { colorSpace, components: [1, 0, 0], alpha: 0 },
      `color(${colorSpace} 1 0 0 / 0)`,
    ]),
  ])('reads %j as %s', async (value, colour) => {
    expect(await colours({ a: token(value) })).toEqual({ a: colour });
  });

  it.each([
    [{ a: token('#12345') }, '4:15 invalid-colour "#12345" is not a colour'],
    [{ a: token(srgb([255, 0, 0])) }, 'Divide these by 255'],
    [{ a: token(srgb([0, 0, 0, 1])) }, 'Opacity goes in "alpha"'],
    [{ a: token(srgb([0, '0', 0])) }, '8:9 invalid-colour A component must be'],
    [{ a: token(srgb([0, 0, 0], { alpha: 50 })) }, '"alpha" must be a number from 0 to 1'],
    [{ a: token({ colorSpace: 'sRGB', components: [0, 0, 0] }) }, 'Did you mean "srgb"?'],
    [{ a: token('#000', { $type: 'colour' }) }, 'For a colour, write "color"'],
    [{ a: { value: '#000' } }, 'Write "$value"'],
    [{ a: { $vaule: '#000' } }, 'Did you mean "$value"?'],
    [{ a: token('#000', { b: token('#111') }) }, 'Move its own value into a "$root" token'],
    [{ 'a.b': token('#000'), a: { b: token('#111') } }, 'Two tokens are called "a.b"'],
    [
      { blue: token('#00f'), a: token('{bleu}'), b: token('{a}') },
      'no token "bleu". Did you mean "blue"?',
    ],
    [{ x: token('{a}'), a: token('{b}'), b: { $ref: '#/a' } }, 'a circle: a -> b -> a.'],
    [{ a: token('{b}', { $type: 'color' }), b: token(1, { $type: 'number' }) }, 'type-mismatch'],
    [{ a: { $ref: '#/b/$value' } }, 'There is no value at "#/b/$value"'],
    [{ a: token(srgb([{ $ref: '#/a/$value/components/0' }, 0, 0])) }, 'circular-reference'],
    [{ a: { $ref: 'https://example.invalid/a.json' } }, 'Only local files are read'],
    [{ a: { $ref: 'gone.json' } }, 'a.tokens.json:4:13 file-not-found'],
    [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, 'a circle: a -> b -> a.'],
    [{ a: { b: { $extends: '{a}' } } }, 'a circle: a.b -> a.b.'],
    [{ base: {}, a: { $extends: '{bsae}' } }, 'Did you mean "base"?'],
    [{ a: { $ref: 'a.tokens.json' } }, 'limit-exceeded'],
    ['{"a": {"$value": "#000"}, "a": {}}', '1:27 duplicate-key'],
    ['[]', 'must hold one object'],
  ])('names the one fault in case %#', async (tokens, problem) => {
    const { ok, problems } = await read(tokens);
    expect([ok, problems]).toEqual([false, [expect.stringContaining(problem)]]);
  });

  it('reports all the problems of a file in one run', async () => {
    expect((await read({ a: token('x'), b: token('{y}'), c: 1 })).problems).toHaveLength(3);
  });

  it('gives one warning for a slip that many tokens share', async () => {
    const { set, problems } = await read({
      $type: undefined,
      a: token('#000', { tint: 0 }),
      b: token(srgb([0, 0, 0]), { tint: 1 }),
    });
    expect(coloursOf(set)).toEqual({ a: '#000000', b: '#000000' });
    expect(problems).toEqual([
      expect.stringMatching(/missing-type.*1 more/),
      expect.stringMatching(/"tint" is left out.*1 more/),
    ]);
  });
});

describe('DTCG tokens', () => {
  it('keeps source order, descriptions and names such as __proto__', async () => {
    const { set } = await read(`{"$type": "color", "__proto__": {
      "900": {"$value": "#000", "$description": "Ink"}, "constructor": {"$value": "{__proto__.900}"}, "50": {"$value": "#fff"}}}`);
    expect(set.tokens).toMatchObject([
      { path: ['__proto__', '900'], layer: 'raw', description: 'Ink' },
      {
        path: ['__proto__', 'constructor'],
        layer: 'semantic',
        values: { light: { alias: '__proto__.900' } },
      },
      { path: ['__proto__', '50'] },
    ]);
  });

  it('counts and skips other types, which an alias takes from its target', async () => {
    const { set, problems } = await read({
      size: {
        $type: 'dimension',
        s: token({ value: 1, unit: 'px' }),
        broken: token('{gone}'),
        ink: token('{a}'),
      },
      a: token('#000'),
      gap: token('{size.s}'),
    });
    expect(Object.keys(coloursOf(set))).toEqual(['size.ink', 'a']);
    expect(problems).toEqual([
      expect.stringContaining('Skipped 3 tokens that are not colours: 3 dimension.'),
    ]);
  });

  it('matches an alias whether its accents are composed or not', async () => {
    expect((await colours({ 'cr\u00e8me': token('#fff'), a: token('{cre\u0300me}') })).a).toBe(
      '#ffffff',
    );
  });

  it('names a $root token after its group', async () => {
    const { set } = await read({ a: { $root: token('#000'), b: token('{a.$root}') } });
    expect(set.tokens.map(({ path }) => path)).toEqual([['a'], ['a', 'b']]);
    expect(set.tokens[1].values.light.alias).toBe('a.$root');
  });

  it('takes a pointer to a token or to its value for an alias', async () => {
    const { set } = await read({
      'a/b ~': token('#000'),
      b: { $ref: '#/a~1b%20~0/$value' },
      c: token({ $ref: '#/b' }),
    });
    expect(set.tokens.map(({ values }) => values.light.alias)).toEqual([undefined, 'a/b ~', 'b']);
  });

  it('follows pointers into values, through aliases and into other files', async () => {
    const tokens = {
      a: token(srgb([0.2, 0.4, 1])),
      b: token('{a}'),
      c: token(srgb([{ $ref: '#/b/$value/components/2' }, 0, 0])),
      d: token({ $ref: 'more/b.json#/x/$value' }),
      e: { $ref: 'more/b.json' },
      f: { $ref: 'more/b.json#/x' },
    };
    expect(await colours(tokens, { 'more/b.json': { x: token('#123') } })).toMatchObject({
      c: '#ff0000',
      d: '#112233',
      'e.x': '#112233',
      f: '#112233',
    });
  });

  it('merges $extends deeply, forwards and through chains, with the nearest value winning', async () => {
    const tokens = {
      $type: undefined,
      c: { $extends: '#/b', hover: { $extends: '{other}' } },
      b: { $extends: '{a}', hover: { fg: token('#222') } },
      a: { $type: 'color', bg: token('#000'), hover: { bg: token('#111'), fg: token('#111') } },
      other: { $type: 'color', bg: token('#333') },
      d: { $ref: '#/a/hover' },
      e: token('{c.bg}'),
    };
    expect(await colours(tokens)).toMatchObject({
      'a.hover.fg': '#111111',
      'b.hover.bg': '#111111',
      'c.hover.fg': '#222222',
      'c.hover.bg': '#333333',
      'd.fg': '#111111',
      e: '#000000',
    });
  });

  it.each([
    ['aliases', (next) => token(`{${next}}`), token('#f00')],
    ['$extends', (next) => ({ $extends: `{${next}}` }), { x: token('#f00') }],
    [
      'pointers',
      (next) => token({ colorSpace: 'srgb', components: { $ref: `#/${next}/$value/components` } }),
      token(srgb([1, 0, 0])),
    ],
  ])('resolves a chain of 20,000 %s', async (_, link, end) => {
    const chain = Array.from({ length: 20_000 }, (_, i) => [`t${i}`, link(`t${i + 1}`)]);
    const all = Object.values(await colours({ ...Object.fromEntries(chain), t20000: end }));
    expect([all.length, new Set(all)]).toEqual([20_001, new Set(['#ff0000'])]);
  });

  it('refuses a file that spells out more than 500,000 tokens as a whole, and counts only tokens', async () => {
    const group = `{${Array.from({ length: 1000 }, (_, i) => `"t${i}":{"$value":0}`)}}`;
    const groups = Array.from({ length: 500 }, (_, i) => `"g${i}":${group}`);
    const one = '"$root":{"$type":"color","$value":"#000"}';
    expect((await read(`{${groups},${one}}`)).problems).toEqual([
      expect.stringMatching(/^a.tokens.json:1:1 limit-exceeded .*500,000 tokens/),
    ]);
    expect((await read(`{"$extensions":{${groups}},${one}}`)).set.tokens).toHaveLength(1);
  });

  it('refuses $extends that multiplies past the limit', async () => {
    const levels = Array.from({ length: 40 }, (_, i) => [
      `g${i + 1}`,
      { a: { $extends: `{g${i}}` }, b: { $extends: `{g${i}}` } },
    ]);
    const { problems } = await read({
      g0: { x: token('#000'), y: token('#000') },
      ...Object.fromEntries(levels),
    });
    expect(problems).toEqual([expect.stringContaining('limit of 500,000 tokens')]);
  });

  it('gives a set or located errors for any tangle of references', async () => {
    const leaf = fc.constantFrom(
      '{a}',
      '{a.b}',
      '{b}',
      '#/a',
      '#/b/a',
      '#/a/$value',
      '#',
      '#fff',
      'color',
      null,
      1,
      [],
      srgb([0, 0, 0]),
    );
    const key = fc.constantFrom(
      'a',
      'b',
      'a',
      'b',
      '$value',
      '$ref',
      '$extends',
      '$type',
      '$root',
      '$extensions',
      'components',
    );
    const { node } = fc.letrec((tie) => ({
      node: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, leaf, tie('node'), tie('node')), {
        maxKeys: 3,
      }),
    }));
    await fc.assert(
      fc.asyncProperty(node, node, async (a, b) => {
        const { ok, diagnostics } = await read({ a, b });
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        expect([ok, errors.filter(({ line }) => !line)]).toEqual([errors.length === 0, []]);
      }),
      { numRuns: 500 },
    );
  });
});
