import { scratch } from '#support/scratch';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recordIn } from '../../scripts/guard/paths';
import { readResults } from '../../scripts/guard/results';
import { correctResults, replaceRecord, requireChangeset } from '../../scripts/guard/update-record';

const SCALE = 'export declare function scale(steps?: number): string[];\n';
const HELPER = 'export declare const helper: 1;\n';

const firstRecord = () =>
  scratch({
    'commits.txt': 'first\n',
    'declarations/d3.d.ts': SCALE + HELPER,
    'names.txt': 'format css\n',
    'defaults.json': '{ "scale()": { "steps": 5 }, "audit()": { "passed": true } }',
  });

const release = (changes, types = { 'd3.d.ts': SCALE + HELPER }) => ({
  commit: 'second',
  declarations: scratch(types),
  names: ['format css'],
  results: { 'scale()': { steps: 5 }, 'audit()': { passed: true } },
  ...changes,
});

const contentsOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

test.for([
  ['d3: helper is gone', {}, { 'd3.d.ts': SCALE }],
  ['d3 is gone', {}, { 'other.d.ts': SCALE }],
  ['format css is gone', { names: [] }],
  ['"scale()".steps was 5, and is 7', { results: { 'scale()': { steps: 7 } } }],
])('a record is left as it was when %s', async ([message, changes, types]) => {
  const folder = firstRecord();
  const before = contentsOf(folder);
  await expect(replaceRecord(folder, release(changes, types))).rejects.toThrow(message);
  expect(contentsOf(folder)).toEqual(before);
});

test('a new record names its commit, and holds what was added but for @internal exports', async () => {
  const folder = firstRecord();
  const types = `${SCALE}/** @internal */\n${HELPER}export declare const added: 2;
    /** @internal */
    export declare const hidden: 3;`;
  await replaceRecord(folder, release({ names: ['format css', 'format r'] }, { 'd3.d.ts': types }));

  const record = recordIn(folder);
  expect(readFileSync(record.commits, 'utf8')).toBe('first\nsecond\n');
  expect(readFileSync(record.names, 'utf8')).toBe('format css\nformat r\n');
  const declared = readFileSync(join(record.declarations, 'd3.d.ts'), 'utf8');
  // The record has `helper`, so marking it internal takes nothing back.
  expect(declared).toContain('export { added, helper, scale }');
  expect(declared).not.toContain('hidden');
});

test('a correction changes the released fields of one call, and nothing else', () => {
  const folder = firstRecord();
  const now = { 'scale()': { steps: 7, unreleased: 1 }, 'audit()': { passed: false } };
  expect(correctResults(folder, ['scale()'], now)).toEqual(['"scale()".steps was 5, and is 7']);
  expect(readResults(recordIn(folder).defaults)).toEqual({
    'scale()': { steps: 7 },
    'audit()': { passed: true },
  });
});

test('a correction that names an unknown call changes nothing', () => {
  const folder = firstRecord();
  const before = contentsOf(folder);
  const now = { 'scale()': { steps: 7 } };
  expect(() => correctResults(folder, ['scale()', 'scael()'], now)).toThrow('"scael()" is not');
  expect(contentsOf(folder)).toEqual(before);
});

test('a correction needs a changeset that is not committed yet', () => {
  const cwd = scratch({ '.changeset/older.md': 'Of another change.' });
  const git = (...args) => execFileSync('git', args, { cwd, stdio: 'ignore' });
  git('init');
  git('add', '.');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Start');
  expect(() => requireChangeset(cwd)).toThrow('npx changeset');
  rmSync(join(cwd, '.changeset/older.md'));
  expect(() => requireChangeset(cwd)).toThrow('npx changeset');

  writeFileSync(join(cwd, '.changeset/newer.md'), 'Of this one.');
  expect(() => requireChangeset(cwd)).not.toThrow();
  git('add', '.');
  expect(() => requireChangeset(cwd)).not.toThrow();
});
