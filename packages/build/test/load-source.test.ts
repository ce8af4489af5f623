import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { createLoader, loadSource } from '../src';
import { decode } from '../src/files/decode';

const TEXT = 'name = "Café €5 “ok”"\nblue = "#00f"\n';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

function load(contents) {
  const diagnostics = [];
  const file = join(scratch({ 'thème sombre.toml': contents }), 'thème sombre.toml');
  return { ...loadSource(file, (diagnostic) => diagnostics.push(diagnostic)), diagnostics };
}

describe('a file reads the same', () => {
  it.each([
    ['in UTF-8', TEXT],
    ['with a byte-order mark', `\ufeff${TEXT}`],
    ['with two marks', `\ufeff\ufeff${TEXT}`],
    ['in UTF-16LE', utf16(TEXT)],
    ['in UTF-16BE', utf16(TEXT).swap16()],
    ['with CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['with CR', TEXT.replaceAll('\n', '\r')],
  ])('%s', (_, contents) => {
    expect(load(contents)).toMatchObject({ text: TEXT, diagnostics: [] });
  });

  it('in Windows-1252, with a warning at the first letter in doubt', () => {
    const bytes = Buffer.from('name = "Caf\xe9 \x805 \x93ok\x94"\nblue = "#00f"\n', 'latin1');
    expect(load(bytes)).toMatchObject({
      text: TEXT,
      diagnostics: [{ severity: 'warning', code: 'legacy-encoding', line: 1, column: 12 }],
    });
  });

  it('in every Unicode encoding, whatever its text', () => {
    const text = fc.string({ unit: 'binary' }).filter((drawn) => !/^\ufeff|\0/.test(drawn));
    fc.assert(
      fc.property(text, (drawn) => {
        for (const bytes of [Buffer.from(drawn), utf16(drawn), utf16(drawn).swap16()])
          expect(decode(bytes, 'a', expect.unreachable).text).toBe(drawn);
      }),
    );
  });
});

it.each([
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le'), 'UTF-16 with no byte-order mark'],
  ['UTF-16 that is cut short', utf16(TEXT).subarray(0, -1), 'marked as UTF-16LE'],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'in UTF-32'],
  ['marked UTF-8 with a stray byte', Buffer.from('efbbbf61e9', 'hex'), 'marked as UTF-8'],
])('refuses %s, and says why', (_, contents, message) => {
  expect(() => load(contents)).toThrow(message);
});

it('reads a file of 32 MB, and refuses one byte more', () => {
  const limit = 32 * 1024 * 1024;
  const file = join(scratch({ big: Buffer.alloc(limit, 'a') }), 'big');
  expect(loadSource(file, expect.unreachable).text.length).toBe(limit);
  truncateSync(file, limit + 1);
  expect(() => loadSource(file, expect.unreachable)).toThrow('limit of 32 MB');
});

it('suggests the nearest file for a missing one, and knows a folder', () => {
  const folder = scratch({ 'brand.toml': '' });
  expect(() => loadSource(join(folder, 'brnad.toml'))).toThrow('Did you mean "brand.toml"?');
  expect(() => loadSource(folder)).toThrow('it is a folder');
});

it('loads an import from beside its importer, once, and watches even a missing one', () => {
  const folder = scratch({ 'parts/a': 'A' });
  const watched = [];
  const loader = createLoader(expect.unreachable, (path) => watched.push(path));
  const from = join(folder, 'parts/main');
  expect(loader('a', from)).toBe(loader('../parts/a', from));
  expect(() => loader('b', from)).toThrow('no file "b"');
  expect(watched).toEqual([join(folder, 'parts/a'), join(folder, 'parts/b')]);
});

it('finds an import whose path was written on Windows', () => {
  const folder = scratch({ 'parts/a': 'A' });
  const loader = createLoader(expect.unreachable);
  expect(loader('.\\parts\\a', join(folder, 'main'))).toEqual({
    path: join(folder, 'parts/a'),
    text: 'A',
  });
});

it('says that a pattern is not expanded', () => {
  expect(() => loadSource(join(scratch({ 'a.yaml': '' }), '*.yaml'))).toThrow('name each file');
});
