import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, it } from 'vitest';
import { printJson, readJson, readJsonTree } from '../src';

const source = (text) => ({ path: 'a.json5', text });
const read = (text, options?) => readJson(source(text), { json5: true, ...options });
const SAMPLE = `// Colours
{ sea: { $value: '#0a52bf', alpha: .5, }, '500': [+1, -0xF, 5., Infinity, null],
  "é\\u0061": 'it\\'s \\x41\\
b', __proto__: true }`;

const attempt = (parse) => {
  try {
    return parse();
  } catch {
    return 'refused';
  }
};

it('reads and refuses what the reference parser does, however the text is damaged', () => {
  const damage = fc.constantFrom(...`{}[]"',:\\/*-+.ex01 \n\t\u00a0$`, '');
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(2), damage, (at, cut, insert) => {
      const text = SAMPLE.slice(0, at) + insert + SAMPLE.slice(at + cut);
      expect(attempt(() => read(text).value)).toEqual(attempt(() => JSON5.parse(text)));
    }),
    { numRuns: 2000, seed: 1 },
  );
});

it('keeps the order and the places of JSON5', () => {
  const { value, keys, locate } = read(SAMPLE);
  expect(keys(value)).toEqual(['sea', '500', 'éa', '__proto__']);
  expect(locate(['sea', 'alpha'])).toMatchObject({ line: 2, column: 36 });
  expect(locate(['éa'], 'key')).toMatchObject({ line: 3, column: 3 });
});

it('reports a repeated key, and goes on with its later value', () => {
  const found = [];
  const { value } = read(`{ a: 1, 'a': 2 }`, { report: (problem) => found.push(problem) });
  expect([value, found]).toMatchObject([{ a: 2 }, [{ code: 'duplicate-key', column: 9 }]]);
});

it('gives a tree with the span of each value', () => {
  const text = '{ "a": [1.50, {}] /* end */ }';
  const [{ key, keyOffset, node }] = readJsonTree(source(text)).members;
  expect([key, keyOffset, node.items[0].value]).toEqual(['a', 2, 1.5]);
  expect(node.items.map(({ offset, end }) => text.slice(offset, end))).toEqual(['1.50', '{}']);
});

it('prints as JSON.stringify does, unless asked otherwise', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.constantFrom('', '  ', '\t'), (value, indent) => {
      expect(printJson(value, { indent })).toBe(JSON.stringify(value, null, indent));
    }),
    { seed: 1 },
  );
  const map = new Map(Object.entries({ a: [1, 2] })).set('5', 0).set('__proto__', 1);
  expect(printJson(map, { shortLists: true, literal: true })).toBe(
    '{\n  "a": [1, 2],\n  "5": 0,\n  ["__proto__"]: 1\n}',
  );
});
