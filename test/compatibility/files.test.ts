import { ROOT } from '#support/workspace';
import { compile, loadConfig } from '@huewright/build';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';

// Files of format version 1, and what the release made of them. Neither is ever edited.
const FILES = join(ROOT, 'test/fixtures/released/files');
const RESULTS = join(ROOT, 'test/fixtures/released/results');
const CONFIG = 'huewright.config.json';

const resultOf = (...path) => readFileSync(join(RESULTS, ...path), 'utf8');

test.for(readdirSync(FILES).filter((name) => name !== CONFIG))('%s opens whole', async (name) => {
  const { outputs, diagnostics } = await compile({ cwd: FILES, inputs: [name], outputs: ['json'] });
  expect(diagnostics).toEqual([]);
  expect(JSON.parse(outputs[0].contents)).toEqual(JSON.parse(resultOf(`${name}.json`)));
});

test('a config builds the same files', async () => {
  const { outputs } = await compile(await loadConfig({ cwd: FILES }));
  const built = Object.fromEntries(outputs.map(({ path, contents }) => [basename(path), contents]));
  const names = readdirSync(join(RESULTS, 'config'));
  expect(built).toEqual(Object.fromEntries(names.map((name) => [name, resultOf('config', name)])));
});
