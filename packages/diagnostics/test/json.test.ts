import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isDiagnosticError, readJson } from '../src/index';

const read = (text, options?) => readJson({ path: 'a.json', text }, options);

function problems(text, options?) {
  try {
    read(text, options);
    return [];
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    return error.diagnostics.map((d) => `${d.line}:${d.column} ${d.code} ${d.message}`);
  }
}

describe('readJson', () => {
  it('gives what JSON.parse gives', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
        expect(read(text).value).toEqual(JSON.parse(text));
      }),
    );
  });

  it('refuses exactly the damaged texts that JSON.parse refuses', () => {
    const damage = fc.constantFrom(...'{}[]",:\\/*-+.e01 \n\t\u00a0', '');
    fc.assert(
      fc.property(fc.json(), fc.nat(), fc.nat(2), damage, (json, seed, cut, insert) => {
        const at = seed % json.length;
        const text = json.slice(0, at) + insert + json.slice(at + cut);
        const refused = problems(text).some((problem) => problem.includes('invalid-json'));
        if (refused) expect(() => JSON.parse(text)).toThrow();
        else expect(() => JSON.parse(text)).not.toThrow();
      }),
      { numRuns: 2000 },
    );
  });

  it.each([
    ['', '1:1 invalid-json Expected a value, but found the end of the file.'],
    ['{"a": 1\r\n "b": 2}', '2:2 invalid-json Expected "," or "}", but found a string.'],
    ['{"a": #fff}', '1:7 invalid-json Expected a value, but found "#fff".'],
    ['{“a”: 1}', 'found “. JSON takes straight double quotes.'],
    ['[1,\u00a02]', '1:4 invalid-json Expected a value, but found the invisible character U+00A0.'],
    ['["C:\\colours"]', '1:5 invalid-json This is not a JSON escape.'],
    ['["open\n]', '1:7 invalid-json Expected the quote that closes this string'],
    ['[1 /* open', 'a comment that is never closed'],
    ['{} {}', '1:4 invalid-json Expected the end of the file'],
  ])('names the place and the cause of the error in %j', (text, problem) => {
    expect(problems(text)).toEqual([expect.stringContaining(problem)]);
  });

  it('reports every duplicate key, however it is spelt and however large the object', () => {
    const many = Array.from({ length: 30 }, (_, i) => `"k${i}": 0`).join();
    expect(problems(`{"a": 1,\n"\\u0061": {${many},\n"k2": 1,\n"k29": 1}}`)).toEqual([
      expect.stringMatching(/^2:1 duplicate-key The key "a"/),
      expect.stringMatching(/^3:1 duplicate-key The key "k2"/),
      expect.stringMatching(/^4:1 duplicate-key The key "k29"/),
    ]);
  });

  it('goes on with the later value of a duplicate key when given a report', () => {
    const codes = [];
    const text = '{"a": {"2": 0, "1": 0}, "a": {"x": 1, "y": 2}}';
    const { value, keys, locate } = read(text, { report: ({ code }) => codes.push(code) });
    expect([codes, keys(value.a)]).toEqual([['duplicate-key'], ['x', 'y']]);
    expect(locate(['a']).column).toBe(30);
  });

  it('takes comments and trailing commas only when asked', () => {
    const text = '// note\n{"a": ["//", 1, /* , */],}';
    const { value, locate } = read(text, { comments: true });
    expect(value).toEqual({ a: ['//', 1] });
    expect(locate([])).toMatchObject({ line: 2, column: 1 });
    expect(locate(['a', 1])).toMatchObject({ line: 2, column: 14 });
    expect(problems(text)).toHaveLength(4);
  });

  it('reads 100 levels and refuses 101', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    expect(problems(nested(100))).toEqual([]);
    for (const depth of [101, 1e6])
      expect(problems(nested(depth))).toEqual([expect.stringMatching(/^1:101 limit-exceeded/)]);
  });

  it('keeps numbered keys in source order, and __proto__ as an ordinary key', () => {
    const { value, keys } = read('\ufeff{"__proto__": {"base": 0, "900": 0, "50": 0}}');
    expect(keys(value)).toEqual(['__proto__']);
    expect(keys(value['__proto__'])).toEqual(['base', '900', '50']);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  it('finds the same order and duplicates whether or not the text needs the scanner', () => {
    const key = fc.constantFrom(
      '"1"',
      '"2"',
      '"01"',
      '"a"',
      '"b"',
      '""',
      '":"',
      '"\\u0031"',
      '"\\"1"',
    );
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('0', '"1"', '":"', '"\\":"'),
        fc.array(tie('json'), { maxLength: 2 }).map((items) => `[${items}]`),
        fc
          .array(fc.tuple(key, tie('json')), { maxLength: 3 })
          .map((all) => `{${all.map((pair) => pair.join(' :'))}}`),
      ),
    }));
    function outline(text) {
      const places = [];
      const { value, keys } = read(text, { comments: true, report: (d) => places.push(d.column) });
      const visit = (item) =>
        typeof item === 'object' ? keys(item).map((k) => [k, visit(item[k])]) : item;
      return [visit(value), places];
    }
    fc.assert(
      fc.property(json, (text) => {
        expect(outline(text)).toEqual(outline(`${text}//`));
      }),
      { numRuns: 3000 },
    );
  });

  it('locates a value, its key, or the nearest parent that exists', () => {
    const { locate } = read('{\n  "a": [0, {"b": true}]\n}');
    expect(locate(['a', 1, 'b'])).toMatchObject({ file: 'a.json', line: 2, column: 18 });
    expect(locate(['a', 1, 'b'], 'key').column).toBe(13);
    expect(locate(['a', 7, 'b']).column).toBe(3);
  });
});
