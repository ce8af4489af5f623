import { scratch, writeFiles } from '#support/scratch';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RELEASED_DECLARATIONS, ROOT } from '../../scripts/guard/paths';
import { findTypeBreaks } from '../../scripts/guard/type-breaks';

const FILES = readdirSync(RELEASED_DECLARATIONS);
// The others are chunks, with a hash in their names.
const ENTRIES = FILES.filter((file) => !file.includes('-')).map((file) => file.split('.')[0]);

const pair = (name, now) => ({ name, now, released: join(RELEASED_DECLARATIONS, `${name}.d.ts`) });

function inItsOwnPackage(name) {
  const own = join(ROOT, `packages/${name}/dist/index.d.ts`);
  return existsSync(own) ? own : join(ROOT, `packages/bundler/dist/${name}.d.ts`);
}

test('the separate packages can stand in for the released ones', () => {
  expect(findTypeBreaks(ENTRIES.map((name) => pair(name, inItsOwnPackage(name))))).toEqual([]);
});

test('so can the all-in-one package', () => {
  const libraries = ENTRIES.filter((name) => name !== 'cli');
  const pairs = libraries.map((name) => pair(name, join(ROOT, `dist/${name}.d.ts`)));
  expect(findTypeBreaks(pairs)).toEqual([]);
});

/** What the guard says of a copy of the release, with one text in it replaced. */
function breaksAfter(entry, pattern, replacement) {
  const texts = FILES.map((file) => [
    file,
    readFileSync(join(RELEASED_DECLARATIONS, file), 'utf8'),
  ]);
  const edited = texts.map(([file, text]) => [file, text.replace(pattern, replacement)]);
  expect(edited, 'the edit changes something').not.toEqual(texts);
  const copy = scratch();
  writeFiles(copy, Object.fromEntries(edited));
  return findTypeBreaks([pair(entry, join(copy, `${entry}.d.ts`))]);
}

test.for([
  ['a changed return type', 'colour', /(function toHex\(.*\)): string/, '$1: number', 'toHex'],
  [
    'swapped arguments of one type',
    'colour',
    /(function blend)\((\w+: ColourInput), (\w+: ColourInput)/,
    '$1($3, $2',
    'blend takes',
  ],
  ['a narrowed union', 'css', ', "light-dark"', '', 'DarkMode no longer holds'],
  [
    'an option made required',
    'build',
    'outputDir?: string',
    'outputDir: string',
    'Config no longer',
  ],
  ['an option that has gone', 'css', 'minify?: boolean;', '', 'minify is gone'],
  [
    'a last argument that has gone',
    'css',
    /(function toCss\(set: TokenSet), .*?\)/,
    '$1)',
    'is gone',
  ],
  ['an export that has gone', 'colour', /(export \{.*) luminance,/, '$1', 'luminance is gone'],
])('the guard catches %s', ([, entry, pattern, replacement, message]) => {
  expect(breaksAfter(entry, pattern, replacement)).toContainEqual(expect.stringContaining(message));
});

test.for([
  ['a new export', 'css', 'declare function toCss', 'export declare const extra: 1;\n$&'],
  ['a new option', 'css', 'minify?: boolean;', '$& extra?: string;'],
  ['a new choice', 'css', ', "light-dark"', '$&, "extra"'],
])('the guard lets %s through', ([, entry, pattern, replacement]) => {
  expect(breaksAfter(entry, pattern, replacement)).toEqual([]);
});
