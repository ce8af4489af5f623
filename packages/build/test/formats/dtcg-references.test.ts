import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate } from '../../src/formats/dtcg/values/arithmetic';
import { validateFile } from '../../src/index';
import { coloursOf, readFiles } from './read-files';

const token = ($value, more = {}) => ({ $type: 'color', $value, ...more });
const read = (tokens, others = {}) => readFiles({ 'a.tokens.json': tokens, ...others });
const set = (...sources) => ({ type: 'set', name: 'base', sources });
const modifier = (contexts, name = 'theme') => ({ type: 'modifier', name, contexts });
const resolver = (...resolutionOrder) => ({ version: '2025.10', resolutionOrder });
const srgb = (...components) => ({ colorSpace: 'srgb', components });

describe('a pointer', () => {
  const lib = {
    blue: token(srgb(1, 0, 0)),
    whole: { $ref: '#/blue' },
    braces: token('{blue}'),
    part: token(srgb(0, { $ref: '#/blue/$value/components/0' }, 0)),
    group: { a: token('#123456') },
    again: { $ref: '#/group' },
  };

  it('resolves in the file that holds it', async () => {
    const { set, problems } = await read(
      {
        blue: token(srgb(0, 0, 1)),
        group: { a: token('#000') },
        lib: { $ref: 'lib.json' },
        one: token({ $ref: 'lib.json#/braces/$value' }),
      },
      { 'lib.json': lib },
    );
    expect(problems).toEqual([]);
    expect(coloursOf(set)).toMatchObject({
      'lib.whole': '#ff0000',
      'lib.braces': '#ff0000',
      'lib.part': '#00ff00',
      'lib.again.a': '#123456',
      one: '#ff0000',
    });
  });

  it('follows a context that replaces its token, and stays in its file when another set does', async () => {
    const blue = { blue: token('#0000ff') };
    const themed = await read(
      resolver(
        set({ $ref: 'lib.json' }),
        modifier({ light: [], dark: [{ blue: token(srgb(0, 0, 1)) }] }),
      ),
      { 'lib.json': lib },
    );
    expect([coloursOf(themed.set, 'dark').whole, themed.problems]).toEqual(['#0000ff', []]);
    const { set: merged, problems } = await read(resolver(set({ $ref: 'lib.json' }, blue)), {
      'lib.json': lib,
    });
    expect(coloursOf(merged)).toMatchObject({
      whole: '#ff0000',
      part: '#00ff00',
      braces: '#0000ff',
    });
    expect(problems).toEqual([expect.stringMatching(/replaced-token.*"blue"/)]);
  });

  it('lets the keys beside it override', async () => {
    const { set, problems } = await read({
      red: token(srgb(1, 0, 0)),
      hex: token('#00ff00'),
      half: token({ $ref: '#/red/$value', alpha: 0.2 }),
      blue: token({ $ref: '#/half/$value', components: [0, 0, 1] }),
      soft: token({ $ref: '#/hex', alpha: 0.2 }),
      own: { $ref: '#/red', $value: 'black' },
    });
    expect(problems).toEqual([]);
    expect(coloursOf(set)).toMatchObject({
      half: '#ff000033',
      blue: '#0000ff33',
      soft: '#00ff0033',
      own: 'black',
    });
  });

  it('chains through groups, across the sources of a resolver', async () => {
    const a = { a: { bg: token('#111111'), deep: { fg: token('#222222') } } };
    const later = {
      c: { $ref: '#/b', more: token('#333333') },
      b: { $ref: '#/a' },
      d: { $ref: '#/c/deep' },
    };
    const { set: tokens, problems } = await read(
      resolver(set(a, later), modifier({ light: [], dark: [{ b: { bg: token('#eeeeee') } }] })),
    );
    expect(problems).toEqual([]);
    expect(coloursOf(tokens, 'dark')).toMatchObject({
      'c.bg': '#eeeeee',
      'c.more': '#333333',
      'd.fg': '#222222',
    });
  });
});

describe('what the specification forbids and a build can read', () => {
  const tokens = { a: token('#000') };
  it.each([
    [resolver({ name: 'x', sources: [tokens] }), 'needs "type": "set"'],
    [resolver({ type: 'set', sources: [tokens] }), 'needs a "name"'],
    [resolver(set(tokens), set(tokens)), 'are called "base"'],
    [
      resolver(set(tokens), { $ref: '#/resolutionOrder/0', name: 'again' }),
      'Nothing may point into',
    ],
    [{ ...tokens, b: { $type: 'border', $value: { color: '{nope}' } } }, 'no token "nope"'],
    [
      { ...tokens, b: { $type: 'shadow', $value: [{ color: '{a}' }, { color: '#12' }] } },
      '"#12" is not a colour',
    ],
    [
      { ...tokens, b: { $type: 'gradient', $value: [{ color: srgb(255, 0, 0) }] } },
      'Divide these by 255',
    ],
  ])('is a warning in a build and an error in validate, in case %#', async (json, problem) => {
    const { ok, problems, cwd } = await read(json);
    expect([ok, problems[0]]).toEqual([true, expect.stringContaining(problem)]);
    expect((await validateFile('a.tokens.json', { cwd })).valid).toBe(false);
  });
});

describe('a colour that is made from others', () => {
  const parts = {
    ink: token('#204080'),
    host: token('var(--host)'),
    hue: { $type: 'number', $value: 120 },
  };
  it.each([
    ['color-mix(in srgb, {ink} 40%, transparent)', '#20408066'],
    ['rgb(from {ink} b g r)', '#804020'],
    ['rgba({ink}, 40%)', '#20408066'],
    ['rgba(#fff, 1 - 0.8)', '#ffffff33'],
    ['hsl({hue} * 2, 100%, 50%)', 'hsl(240, 100%, 50%)'],
    ['currentColor', 'currentColor'],
    ['rgba(var(--rgb), 0.5)', 'rgba(var(--rgb), 0.5)'],
    ['rgba({host}, 0.5)', 'rgb(from var(--host) r g b / 0.5)'],
    ['color-mix(in srgb, {host}, {ink})', 'color-mix(in srgb, var(--host), #204080)'],
  ])('reads %s as %s', async (value, colour) => {
    const { set } = await read({ alias: token('{made}'), made: token(value), ...parts });
    expect(coloursOf(set)).toMatchObject({ made: colour, alias: colour });
  });

  it.each([
    [{ a: token('rgba({b}, 0.5)'), b: token('{a}') }, 'a circle: a -> b -> a'],
    [{ a: token('rgba({gone}, 0.5)') }, 'no token "gone"'],
    [{ a: token('rgba(#000, 50)') }, 'is not a colour'],
    [
      { a: token('rgba(#000, {n})'), n: { $type: 'number', $value: '{gone}' } },
      'something that it refers to is broken',
    ],
  ])('names the one fault in case %#', async (tokens, problem) => {
    const { ok, problems } = await read(tokens);
    expect([ok, problems]).toEqual([false, [expect.stringContaining(problem)]]);
  });

  it('works through a long chain, and refuses text that doubles at each step', async () => {
    const chain = (count, link, end) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, i) => [
          `t${i}`,
          i === count - 1 ? end : link(`{t${i + 1}}`),
        ]),
      );
    const long = await read(chain(10_000, (next) => token(`rgba(${next}, 0.2)`), token('#000')));
    expect(coloursOf(long.set).t0).toBe('#00000033');
    const text = ($value) => ({ $type: 'string', $value });
    const wide = await read({
      a: token('#{t0}'),
      ...chain(40, (next) => text(next + next), text('x')),
    });
    expect(wide.problems).toEqual([expect.stringContaining('limit of 10,000 characters')]);
  });

  it('does sums as JavaScript does', () => {
    const { sum } = fc.letrec((tie) => ({
      sum: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: 1, max: 999 }).map((n) => String(n / 10)),
        fc
          .tuple(tie('sum'), fc.constantFrom('+', '-', ' * ', '/'), tie('sum'))
          .map((parts) => parts.join('')),
        tie('sum').map((inner) => `(-${inner})`),
      ),
    }));
    fc.assert(
      fc.property(sum, (text) => {
        const wanted = new Function(`return ${text}`)();
        expect(calculate(text)).toBe(Number.isFinite(wanted) ? wanted : undefined);
      }),
      { seed: 15 },
    );
    expect(['roundTo(2^0.5, 2)', '1 2', '(1', 'red', ''].map(calculate)).toEqual([
      1.41,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('what could change a colour and is not applied', () => {
  it.each([
    [{ night: '#000' }, 'a colour'],
    [[{ value: srgb(0, 0, 0) }], 'a colour'],
    [{ hover: '{b}' }, 'a reference'],
    [{ dark: 1 }, 'a mode'],
    [{ only: ['Dark'] }, 'a mode'],
    [{ opacity: 0.5 }, 'an adjustment'],
  ])('is named where an extension holds %j', async (value, found) => {
    const $extensions = { 'com.example': value };
    const { problems } = await read({ a: token('#111', { $extensions }), group: { $extensions } });
    expect(problems).toEqual([expect.stringMatching(`"com.example" holds ${found}.*"group", "a"`)]);
  });

  it('is not an extension that only describes', async () => {
    const $extensions = { 'com.example': { id: 'a1', family: 'red', note: 'Not on dark pages' } };
    expect((await read({ red: token('#f00', { $extensions }) })).problems).toEqual([]);
  });

  it('is a token that one mode has and another lacks', async () => {
    const { problems } = await read(
      resolver(modifier({ light: [{ text: token('#111') }], dark: [{ txet: token('#eee') }] })),
    );
    expect(problems).toEqual([
      expect.stringMatching(/missing-in-mode.*"text" in dark/),
      expect.stringMatching(/missing-in-mode.*"txet" in light/),
    ]);
  });
});
