import { describe, expect, it } from 'vitest';
import { coloursOf, readFiles } from './read-files';

const tokens = (values) => ({
  $type: 'color',
  ...Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $value }])),
});
const set = (...sources) => ({ type: 'set', name: 'base', sources });
const modifier = (name, contexts, more = {}) => ({ type: 'modifier', name, contexts, ...more });
const read = (resolutionOrder, more = {}, files = {}, options = {}) =>
  readFiles(
    { 'a.resolver.json': { version: '2025.10', resolutionOrder, ...more }, ...files },
    { options },
  );

const ORDER = [
  set(tokens({ ink: '#000', text: '{ink}', edge: '#888' })),
  modifier('contrast', { normal: [], high: [tokens({ edge: '{ink}' })] }),
  modifier('theme', { dark: [tokens({ ink: '#fff' })], light: [] }, { default: 'light' }),
  modifier('size', { s: [], l: [{ gap: { $type: 'number', $value: 1 } }] }),
];

describe('DTCG resolvers', () => {
  it('makes a mode of each combination that changes a colour, the default first', async () => {
    const { set } = await read(ORDER);
    expect(set.modes).toEqual(['light', 'dark', 'light-high', 'dark-high']);
    expect(coloursOf(set, 'dark')).toEqual({ ink: '#ffffff', text: '#ffffff', edge: '#888888' });
    expect(coloursOf(set, 'dark-high').edge).toBe('#ffffff');
  });

  it('starts with light where a modifier names no default', async () => {
    const { set } = await read([ORDER[0], { ...ORDER[2], default: undefined }]);
    expect(set.modes).toEqual(['light', 'dark']);
  });

  it('holds a modifier to a chosen context', async () => {
    const { set } = await read(ORDER, {}, {}, { contexts: { contrast: 'high' } });
    expect([set.modes, coloursOf(set).edge]).toEqual([['light', 'dark'], '#000000']);
    expect((await read(ORDER, {}, {}, { contexts: { theme: 'drak' } })).problems).toEqual([
      expect.stringContaining('Did you mean "dark"?'),
    ]);
  });

  it('merges files, parts of files and nested sets in order, and watches each file', async () => {
    const { set, files } = await read(
      [{ $ref: '#/sets/all' }],
      {
        sets: {
          all: {
            sources: [
              { $ref: '#/sets/base' },
              { $ref: 'my%20files/b.json#/part', c: { $value: '{a}' } },
            ],
          },
          base: { sources: [{ $ref: 'a.json' }] },
        },
      },
      {
        'a.json': tokens({ a: '#111', b: '#111' }),
        'my files/b.json': { part: tokens({ b: '#222', c: '#222' }) },
      },
    );
    expect(coloursOf(set)).toEqual({ a: '#111111', b: '#222222', c: '#111111' });
    expect(files).toHaveLength(3);
  });

  it('does not let the $type of one file change the tokens of another', async () => {
    const result = await read([set(tokens({ a: '#111' }), { $type: 'number', n: { $value: 1 } })]);
    expect(coloursOf(result.set)).toEqual({ a: '#111111' });
  });

  it('tells of a problem once, in its own file, however many modes meet it', async () => {
    const { problems } = await read(
      [{ ...set({ $ref: 'b.json' }), name: 'b' }, ...ORDER],
      {},
      { 'b.json': tokens({ b: 'x' }) },
    );
    expect(problems).toEqual([expect.stringMatching(/^b.json:4:15 invalid-colour/)]);
  });

  it.each([
    [undefined, {}, '"resolutionOrder" must be a list'],
    [[{ $ref: '#/sets/gone' }], {}, 'There is no object at "#/sets/gone"'],
    [[{ name: 'x' }], {}, 'Each entry must be a set'],
    [[set('a.json')], {}, 'Write each entry as an object'],
    [[modifier('m', {})], {}, '"contexts" must map one or more names'],
    [[modifier('m', { on: [] }, { default: 'no' })], {}, 'The default must be one of on.'],
    [[ORDER[1], ORDER[1], ORDER[0]], {}, 'stands twice'],
    [[set({ $ref: '#/modifiers/m' })], {}, 'List a modifier in "resolutionOrder"'],
    [
      [{ $ref: '#/sets/a' }],
      { sets: { a: { sources: [{ $ref: '#/sets/a' }] } } },
      'circular-reference',
    ],
    [[{ $ref: '#/sets/a' }], { sets: { a: { $ref: '#/sets/a' } } }, 'circular-reference'],
    [
      [set(tokens({ a: '#000' }), { a: tokens({ b: '#000' }) })],
      {},
      'a token in one source and a group in another',
    ],
    [
      Array.from({ length: 11 }, (_, i) => modifier(`m${i}`, { a: [], b: [] })),
      {},
      'limit of 1,024 combinations',
    ],
  ])('names the one fault in case %#', async (order, more, problem) => {
    const { ok, problems } = await read(order, more);
    expect([ok, problems]).toEqual([false, [expect.stringContaining(problem)]]);
  });
});
